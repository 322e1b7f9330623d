import { canonicalZone, dueAtInstant, dueInstant, isTimeZone, parseDue } from '@/lib/dates/due';
import { advance, checkRule } from '@/lib/dates/repeat';
import type { Due, Repeat } from '@/lib/dates/types';
import { isRefusal } from '@/lib/errors';
import { msg, t } from '@/lib/messages';
import { storable } from '@/lib/time';
import { quoted } from './lines';
import type { Warn } from './warnings';

// lib/dates for readers, to whom a bad date is a warning and not the end of the file.

export function wallClock(date: string, time?: string, timeZone = 'UTC'): Due | undefined {
  try {
    return parseDue(time ? `${date}T${time}` : date, undefined, timeZone);
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}

export function dueAt(instant: Date, timeZone: string): Due | undefined {
  const year = instant.getUTCFullYear();
  return year > 1000 && year < 9999 ? dueAtInstant(instant, timeZone) : undefined;
}

/** An all-day date stands for its start in `timeZone`. */
export function instantOf(due: Due, timeZone: string): Date {
  return storable(dueInstant(due.time === undefined ? { date: due.date, time: '00:00:00', timeZone } : due));
}

export function readZone(name: string): string | undefined {
  return isTimeZone(name) ? canonicalZone(name) : undefined;
}

export function repeatOf(repeat: Repeat, due: Due | undefined, warn: Warn): Repeat | undefined {
  try {
    if (due) return { ...repeat, rule: checkRule(repeat.rule, due) };
    warn(t('Warning.repeatWithoutDue'));
  } catch (error) {
    if (!isRefusal(error)) throw error;
    warn(t('Warning.badRepeat', { rule: quoted(repeat.rule), reason: msg(error.reason) }));
  }
  return undefined;
}

/** The occurrence after `due`, or nothing when the series ends there. */
export function nextDue(due: Due, { rule }: Repeat): Due | undefined {
  return advance({ due, repeat: { rule, from: 'due' }, now: instantOf(due, 'UTC'), accountZone: 'UTC' })?.due;
}

export function everyRule(frequency: string, interval: number): string {
  return `FREQ=${frequency}${interval === 1 ? '' : `;INTERVAL=${interval}`}`;
}

export const WEEKDAYS_RULE = 'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR';
