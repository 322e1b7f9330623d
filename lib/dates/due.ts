import { invalid } from '@/lib/errors';
import { msg } from '@/lib/messages';
import { DAY_MS, dateOfDay, dayNumber, isCalendarDate, modulo, secondsOf, timeOfSeconds } from './calendar';
import type { CalendarDate, Due, TimedDue } from './types';
import { canonicalZone, instantOfWall, offsetAt } from './zones';

export { canonicalZone, isTimeZone } from './zones';

const DUE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,]\d{1,9})?)?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;
const CLOCK = /^(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d$/;
const ALL_DAY_REMINDER_TIME = '09:00:00';

function wallOf(date: CalendarDate, time: string): number {
  return dayNumber(date) * DAY_MS + secondsOf(time) * 1000;
}

function readOffset(text: string): number {
  if (text.toUpperCase() === 'Z') return 0;
  const clock = `${text.slice(1, 3)}:${text.length > 3 ? text.slice(-2) : '00'}:00`;
  if (!CLOCK.test(clock)) throw invalid('/due', msg('Due.badOffset', { text }));
  return secondsOf(clock) * (text.startsWith('-') ? -1000 : 1000);
}

function checkDate(date: string): void {
  if (!/^[1-9]\d{3}-/.test(date)) throw invalid('/due', 'Due.badYear');
  if (!isCalendarDate(date)) throw invalid('/due', msg('Due.noSuchDay', { date }));
}

export function parseDue(text: string, timeZone: string | undefined, accountZone: string): Due {
  const [, date, minutes, seconds = ':00', offset] = DUE.exec(text) ?? [];
  if (!date) throw invalid('/due', 'Due.badForm');
  checkDate(date);
  if (!minutes) {
    if (timeZone !== undefined) throw invalid('/timeZone', 'Due.allDayWithZone');
    return { date };
  }
  const time = minutes + seconds;
  if (!CLOCK.test(time)) throw invalid('/due', msg('Due.noSuchTime', { time }));
  const zone = canonicalZone(timeZone ?? accountZone);
  const due = offset ? dueAtInstant(new Date(wallOf(date, time) - readOffset(offset)), zone) : dueAt(date, time, zone);
  checkDate(due.date);
  return due;
}

export function formatDue(due: Due): string {
  if (due.time === undefined) return due.date;
  const instant = dueInstant(due).getTime();
  const offset = wallOf(due.date, due.time) - instant;
  return `${due.date}T${due.time}${offset < 0 ? '-' : '+'}${timeOfSeconds(Math.abs(offset) / 1000).slice(0, 5)}`;
}

export function dueInstant(due: TimedDue): Date {
  return new Date(instantOfWall(wallOf(due.date, due.time), due.timeZone, due.later));
}

export function dueAtInstant(instant: Date, timeZone: string): TimedDue {
  const whole = Math.floor(instant.getTime() / 1000) * 1000;
  const wall = whole + offsetAt(whole, timeZone);
  const due = {
    date: dateOfDay(Math.floor(wall / DAY_MS)),
    time: timeOfSeconds(modulo(wall, DAY_MS) / 1000),
    timeZone,
  };
  return instantOfWall(wall, timeZone) === whole ? due : { ...due, later: true };
}

/** A wall-clock time (`HH:MM` or `HH:MM:SS`) in a zone, moved forward if the clocks skip it. */
export function dueAt(date: CalendarDate, time: string, timeZone: string, later?: true): TimedDue {
  return dueAtInstant(dueInstant({ date, time, timeZone, later }), timeZone);
}

export function today(timeZone: string, now = new Date()): CalendarDate {
  return dateOfDay(Math.floor((now.getTime() + offsetAt(now.getTime(), timeZone)) / DAY_MS));
}

/** The day on which someone in `viewerZone` finds the item. */
export function dayOf(due: Due, viewerZone: string): CalendarDate {
  return due.time === undefined || due.timeZone === viewerZone ? due.date : today(viewerZone, dueInstant(due));
}

export function isOverdue(due: Due, viewerZone: string, now = new Date()): boolean {
  return due.time === undefined ? due.date < today(viewerZone, now) : dueInstant(due) < now;
}

/** Another day at the same time of day, in the due's own zone. */
export function withDate(due: Due | null | undefined, date: CalendarDate): Due {
  if (due?.time === undefined) return { date };
  return due.date === date ? due : dueAt(date, due.time, due.timeZone);
}

export function reminderInstant(due: Due, minutesBefore: number, accountZone: string): Date {
  const timed = due.time === undefined ? { date: due.date, time: ALL_DAY_REMINDER_TIME, timeZone: accountZone } : due;
  return new Date(dueInstant(timed).getTime() - minutesBefore * 60_000);
}
