import { msg } from '@/lib/messages';
import { DAY_SECONDS, dateOfDay, dayNumber, modulo, secondsOf, timeOfSeconds } from './calendar';
import { dueAt, dueAtInstant, dueInstant, today, withDate } from './due';
import { occurrenceFrom } from './occurrences';
import { badRule, clockStep, namesDays, normaliseRule, readRule, type Rule } from './rule';
import type { CalendarDate, Due, Repeat, Series } from './types';

const NEVER = 'Rule.neverMatches';

function wallOf({ date, time }: { date: CalendarDate; time?: string }): number {
  return dayNumber(date) * DAY_SECONDS + (time ? secondsOf(time) : 0);
}

function dateOfWall(wall: number): CalendarDate {
  return dateOfDay(Math.floor(wall / DAY_SECONDS));
}

/** RFC 5545 has the times of day in a rule ignored when its start has none. */
function ruleFor(text: string, due: Due): Rule {
  const rule = readRule(text);
  return due.time === undefined ? { ...rule, hours: [], minutes: [], seconds: [] } : rule;
}

function checkPace(rule: Rule, start: Due): void {
  const step = clockStep(rule);
  if ((step && step < 3600) || rule.minutes.length > 1 || rule.seconds.length > 1) {
    throw badRule('Rule.tooOften');
  }
  if (!step) return;
  if (start.time === undefined) throw badRule('Rule.needsTime');
  if (rule.positions.length > 0) throw badRule(msg('Rule.positionsMisplaced', { frequency: rule.frequency }));
  if (rule.frequency !== 'HOURLY' && rule.minutes.length + rule.seconds.length > 0) {
    throw badRule(msg('Rule.minutesMisplaced', { frequency: rule.frequency }));
  }
}

/** Returns the rule as it is stored. A start past UNTIL is allowed, since the last occurrence may be put off. */
export function checkRule(text: string, start: Due): string {
  checkPace(readRule(text), start);
  const rule = ruleFor(text, start);
  // A short month may stand in for a day now and then, but a day that never comes, 30 February, is a mistake.
  const literal = {
    ...rule,
    interval: clockStep(rule) ? rule.interval : 1,
    skipsShortMonths: rule.monthDays.length > 0,
  };
  const wall = wallOf(start);
  if ([literal, rule].some((each) => occurrenceFrom(each, wall, wall) === undefined)) throw badRule(NEVER);
  return normaliseRule(text);
}

/** The day on which a new series would begin: "every other Monday" begins on the coming Monday. */
export function firstOccurrence(text: string, from: CalendarDate): CalendarDate {
  const start = { date: from };
  const first = occurrenceFrom({ ...ruleFor(text, start), interval: 1 }, wallOf(start), wallOf(start));
  if (first === undefined) throw badRule(NEVER);
  return dateOfWall(first);
}

function isPastEnd({ until }: Rule, due: Due): boolean {
  if (!until) return false;
  if (until.time === undefined || due.time === undefined) return due.date > until.date;
  return (until.utc ? dueInstant(due).getTime() / 1000 : wallOf(due)) > wallOf(until);
}

function firesWithinDay(rule: Rule, due: Due): boolean {
  return due.time !== undefined && (clockStep(rule) !== undefined || rule.hours.length > 1);
}

/** The series' own time of day outlives a day whose clocks skip it, but not a change that someone made. */
function startOf(rule: Rule, due: Due, { start }: Series): Due {
  if (start.timeZone === due.timeZone && (firesWithinDay(rule, due) || withDate(start, due.date).time === due.time)) {
    return start;
  }
  return due.time === undefined ? { date: start.date } : { date: start.date, time: due.time, timeZone: due.timeZone };
}

export interface RepeatTick {
  due: Due;
  repeat: Repeat;
  /** Without one, the series begins at `due`. */
  series?: Series | null;
  now: Date;
  accountZone: string;
}

/** Where a repeating item goes when it is ticked, or null when that was its last time. */
export function advance({ due, repeat, series, now, accountZone }: RepeatTick): { due: Due; series: Series } | null {
  const rule = ruleFor(repeat.rule, due);
  const done = (series?.done ?? 0) + 1;
  if (rule.count !== undefined && done >= rule.count) return null;

  const start = series ? startOf(rule, due, series) : due;
  const zone = due.timeZone ?? accountZone;
  const withinDay = firesWithinDay(rule, due);
  const ticked = withinDay ? dueAtInstant(now, zone) : { date: today(zone, now), time: start.time };
  const after = (moment: { date: CalendarDate; time?: string }): number =>
    withinDay ? wallOf(moment) + 1 : wallOf({ date: moment.date }) + DAY_SECONDS;

  const fromCompletion = repeat.from === 'completion';
  // Ticked early, "every Monday" must still leave this Monday behind; "3 days after completion" may come sooner.
  const from = fromCompletion && !namesDays(rule) ? after(ticked) : Math.max(after(ticked), after(due));
  const tickedWall = wallOf(ticked) - (withinDay ? modulo(wallOf(ticked), 60) : 0);
  const origin = fromCompletion ? tickedWall : wallOf(start);
  const wall = occurrenceFrom(rule, origin, from);
  if (wall === undefined) return null;

  const date = dateOfWall(wall);
  const time = timeOfSeconds(modulo(wall, DAY_SECONDS));
  // In the hour that the clocks repeat, the first 01:30 may be past already.
  const later = dueInstant({ date, time, timeZone: zone }) <= now || undefined;
  const next = due.time === undefined ? { date } : dueAt(date, time, zone, later);
  return isPastEnd(rule, next) ? null : { due: next, series: { start, done } };
}
