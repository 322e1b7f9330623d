import { remember } from '@/lib/remember';
import type { CalendarDate } from './types';

export const DAY_MS = 86_400_000;
export const DAY_SECONDS = 86_400;

export interface DateFields {
  year: number;
  month: number;
  day: number;
}

export function pad(value: number, width = 2): string {
  return String(value).padStart(width, '0');
}

export function dateFrom(year: number, month: number, day: number): CalendarDate {
  return `${pad(year, 4)}-${pad(month)}-${pad(day)}`;
}

export function fieldsOf(date: CalendarDate): DateFields {
  return { year: Number(date.slice(0, -6)), month: Number(date.slice(-5, -3)), day: Number(date.slice(-2)) };
}

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return [4, 6, 9, 11].includes(month) ? 30 : 31;
}

/** A day that exists, in the years 1000 to 9999. */
export function isCalendarDate(text: string): boolean {
  if (!/^[1-9]\d{3}-\d\d-\d\d$/.test(text)) return false;
  const { year, month, day } = fieldsOf(text);
  return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
}

/** Days since 1 January 1970. */
export function dayNumber(date: CalendarDate): number {
  const { year, month, day } = fieldsOf(date);
  return Date.UTC(year, month - 1, day) / DAY_MS;
}

export function fieldsOfDay(number: number): DateFields {
  const midnight = new Date(number * DAY_MS);
  return { year: midnight.getUTCFullYear(), month: midnight.getUTCMonth() + 1, day: midnight.getUTCDate() };
}

export function dateOfDay(number: number): CalendarDate {
  const { year, month, day } = fieldsOfDay(number);
  return dateFrom(year, month, day);
}

export function addDays(date: CalendarDate, days: number): CalendarDate {
  return dateOfDay(dayNumber(date) + days);
}

/** A month that is too short gives its last day. */
export function addMonths(date: CalendarDate, months: number): CalendarDate {
  const from = fieldsOf(date);
  const index = from.year * 12 + from.month - 1 + months;
  const [year, month] = [Math.floor(index / 12), (index % 12) + 1];
  return dateFrom(year, month, Math.min(from.day, daysInMonth(year, month)));
}

export function daysBetween(from: CalendarDate, to: CalendarDate): number {
  return dayNumber(to) - dayNumber(from);
}

/** The remainder that is never negative. */
export function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

export function weekdayOfDay(number: number): number {
  return modulo(number + 3, 7) + 1;
}

/** 1 is Monday and 7 is Sunday, here and wherever a weekday is a number. */
export function weekdayOf(date: CalendarDate): number {
  return weekdayOfDay(dayNumber(date));
}

/** The first such weekday on or after `date`. */
export function comingWeekday(date: CalendarDate, weekday: number): CalendarDate {
  return addDays(date, modulo(weekday - weekdayOf(date), 7));
}

export function startOfWeek(date: CalendarDate, firstDay: number): CalendarDate {
  return comingWeekday(addDays(date, -6), firstDay);
}

interface WeekLocale extends Intl.Locale {
  weekInfo?: { firstDay: number };
}

/** The weekday that begins the week in `locale`; Monday where the runtime cannot say. */
export const weekStart = remember((locale: string): number => {
  try {
    // Node 20 has the property, and newer engines the method.
    const known: WeekLocale & { getWeekInfo?: () => { firstDay: number } } = new Intl.Locale(locale);
    const sundayFirst = /^(US|CA|MX|BR|JP|KR|TW|HK|IN|IL|PH|ZA)$/.test(known.maximize().region ?? '');
    return (known.getWeekInfo?.() ?? known.weekInfo)?.firstDay ?? (sundayFirst ? 7 : 1);
  } catch {
    return 1;
  }
});

/** The whole weeks that cover a month, which is given as `YYYY-MM` or as any of its days. */
export function monthGrid(month: string, firstDay: number): CalendarDate[][] {
  const first = `${month.slice(0, 7)}-01`;
  const corner = startOfWeek(first, firstDay);
  const weeks = Math.ceil(daysBetween(corner, addMonths(first, 1)) / 7);
  return Array.from({ length: weeks }, (_, week) =>
    Array.from({ length: 7 }, (_, day) => addDays(corner, week * 7 + day)),
  );
}

/** Seconds since midnight of `HH:MM:SS`. */
export function secondsOf(time: string): number {
  return Number(time.slice(0, 2)) * 3600 + Number(time.slice(3, 5)) * 60 + Number(time.slice(6, 8));
}

export function timeOfSeconds(seconds: number): string {
  return `${pad(Math.floor(seconds / 3600))}:${pad(Math.floor(seconds / 60) % 60)}:${pad(seconds % 60)}`;
}
