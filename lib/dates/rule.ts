import { invalid, type Refusal } from '@/lib/errors';
import { msg, type Message } from '@/lib/messages';
import { isCalendarDate } from './calendar';
import type { CalendarDate } from './types';

const FREQUENCIES = ['SECONDLY', 'MINUTELY', 'HOURLY', 'DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY'] as const;
export type Frequency = (typeof FREQUENCIES)[number];

export const WEEKDAY_CODES = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];

export interface RuleDay {
  weekday: number;
  /** 2 for the second of its month or year, -1 for the last, 0 for each. */
  nth: number;
}

/** An RRULE (RFC 5545, section 3.3.10) taken apart. A list is empty where the rule leaves the part out. */
export interface Rule {
  frequency: Frequency;
  interval: number;
  count?: number;
  until?: { date: CalendarDate; time?: string; utc: boolean };
  days: RuleDay[];
  monthDays: number[];
  yearDays: number[];
  weeks: number[];
  months: number[];
  hours: number[];
  minutes: number[];
  seconds: number[];
  positions: number[];
  weekStart: number;
  /** RFC 7529's SKIP=OMIT: a month that is too short is passed over. */
  skipsShortMonths: boolean;
}

const MAX_LENGTH = 500;
const MAX_NUMBER = 999_999;
const PART =
  /^(FREQ|INTERVAL|COUNT|UNTIL|WKST|RSCALE|SKIP|BY(?:DAY|MONTHDAY|YEARDAY|WEEKNO|MONTH|HOUR|MINUTE|SECOND|SETPOS))=([^=]+)$/;

export function badRule(detail: Message): Refusal {
  return invalid('/repeat', detail);
}

export function normaliseRule(text: string): string {
  return text
    .trim()
    .toUpperCase()
    .replace(/^RRULE:|;$/g, '');
}

function splitParts(text: string): Map<string, string> {
  if (text.length > MAX_LENGTH) throw badRule(msg('Rule.tooLong', { max: MAX_LENGTH }));
  const parts = new Map<string, string>();
  for (const part of normaliseRule(text).split(';')) {
    const [, name, value] = PART.exec(part) ?? [];
    if (!name || !value) {
      throw badRule(msg('Rule.badPart', { part: JSON.stringify(part.slice(0, 40)) }));
    }
    if (parts.has(name)) throw badRule(msg('Rule.twice', { name }));
    parts.set(name, value);
  }
  return parts;
}

/** Where negative numbers count from the end, there is no 0. */
function readNumber(name: string, text: string, least: number, most: number): number {
  const value = /^[+-]?\d+$/.test(text) ? Number(text) : NaN;
  if (value >= least && value <= most && (value !== 0 || least === 0)) return value;
  throw badRule(msg('Rule.badNumber', { name, least, most, signed: least < 0 }));
}

function readWeekday(name: string, code: string): number {
  if (!WEEKDAY_CODES.includes(code)) throw badRule(msg('Rule.badWeekday', { name, codes: WEEKDAY_CODES.join(', ') }));
  return WEEKDAY_CODES.indexOf(code) + 1;
}

function readDay(text: string): RuleDay {
  const weekday = readWeekday('BYDAY', text.slice(-2));
  return { weekday, nth: text.length > 2 ? readNumber('BYDAY', text.slice(0, -2), -53, 53) : 0 };
}

function readUntil(text: string): Rule['until'] {
  const match = /^(\d{4})(\d\d)(\d\d)(?:T([01]\d|2[0-3])([0-5]\d)([0-5]\d)(Z)?)?$/.exec(text);
  const date = match?.slice(1, 4).join('-') ?? '';
  if (!match || !isCalendarDate(date)) throw badRule('Rule.badUntil');
  return { date, time: match[4] && match.slice(4, 7).join(':'), utc: match[7] === 'Z' };
}

/** The combinations that RFC 5545 forbids. */
function checkCombination({ frequency, days, monthDays, yearDays, weeks, count, until }: Rule): void {
  const misplaced = [
    weeks.length > 0 && frequency !== 'YEARLY' && 'BYWEEKNO',
    monthDays.length > 0 && frequency === 'WEEKLY' && 'BYMONTHDAY',
    yearDays.length > 0 && ['DAILY', 'WEEKLY', 'MONTHLY'].includes(frequency) && 'BYYEARDAY',
    days.some(({ nth }) => nth !== 0) && !['MONTHLY', 'YEARLY'].includes(frequency) && 'BYDAY',
  ].find(Boolean);
  if (misplaced) throw badRule(msg('Rule.misplaced', { part: misplaced, frequency }));
  if (count && until) throw badRule('Rule.countAndUntil');
}

export function readRule(text: string): Rule {
  const parts = splitParts(text);
  const list = (name: string): string[] => [...new Set(parts.get(name)?.split(','))];
  const numbers = (name: string, least: number, most: number): number[] =>
    [...new Set(list(name).map((each) => readNumber(name, each, least, most)))].sort((a, b) => a - b);

  const frequency = FREQUENCIES.find((known) => known === parts.get('FREQ'));
  if (!frequency) throw badRule('Rule.needsFrequency');
  const [count, until, skip = 'BACKWARD'] = [parts.get('COUNT'), parts.get('UNTIL'), parts.get('SKIP')];
  if ((parts.get('RSCALE') ?? 'GREGORIAN') !== 'GREGORIAN') throw badRule('Rule.badScale');
  if (skip !== 'BACKWARD' && skip !== 'OMIT') throw badRule('Rule.badSkip');

  const rule: Rule = {
    frequency,
    interval: readNumber('INTERVAL', parts.get('INTERVAL') ?? '1', 1, MAX_NUMBER),
    count: count === undefined ? undefined : readNumber('COUNT', count, 1, MAX_NUMBER),
    until: until === undefined ? undefined : readUntil(until),
    days: list('BYDAY').map(readDay),
    monthDays: numbers('BYMONTHDAY', -31, 31),
    yearDays: numbers('BYYEARDAY', -366, 366),
    weeks: numbers('BYWEEKNO', -53, 53),
    months: numbers('BYMONTH', 1, 12),
    hours: numbers('BYHOUR', 0, 23),
    minutes: numbers('BYMINUTE', 0, 59),
    seconds: numbers('BYSECOND', 0, 59),
    positions: numbers('BYSETPOS', -366, 366),
    weekStart: readWeekday('WKST', parts.get('WKST') ?? 'MO'),
    skipsShortMonths: skip === 'OMIT',
  };
  checkCombination(rule);
  return rule;
}

const UNIT_SECONDS: Partial<Record<Frequency, number>> = { SECONDLY: 1, MINUTELY: 60, HOURLY: 3600 };

/** The seconds between occurrences, for a rule that counts in hours or less. */
export function clockStep({ frequency, interval }: Rule): number | undefined {
  const unit = UNIT_SECONDS[frequency];
  return unit && unit * interval;
}

/** Whether the rule says which days it falls on; otherwise they follow from the day it starts. */
export function namesDays({ days, monthDays, yearDays, weeks }: Rule): boolean {
  return days.length + monthDays.length + yearDays.length + weeks.length > 0;
}
