import { t } from '@/lib/messages';
import { remember } from '@/lib/remember';
import { DAY_MS, dayNumber, daysBetween, secondsOf } from './calendar';
import { dueAtInstant, dueInstant, today } from './due';
import type { CalendarDate, Due } from './types';

export interface Viewer {
  locale: string;
  timeZone: string;
  now?: Date;
}

const STYLES = {
  weekday: { weekday: 'short' },
  weekdayLong: { weekday: 'long' },
  day: { day: 'numeric', month: 'short' },
  dayAndYear: { day: 'numeric', month: 'short', year: 'numeric' },
  full: { dateStyle: 'full' },
  month: { month: 'long', year: 'numeric' },
  time: { timeStyle: 'short' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

export type DayStyle = Exclude<keyof typeof STYLES, 'time'>;

const NEAR_DAYS = ['Day.yesterday', 'Day.today', 'Day.tomorrow'] as const;

/** An unknown locale means English, not the machine's own, which the server and the browser may not share. */
export const usableLocale = remember((locale: string): string => {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(locale)[0] ?? 'en';
  } catch {
    return 'en';
  }
});

const writers = remember(
  (locale: string) =>
    remember((style: keyof typeof STYLES) => {
      const options = { ...STYLES[style], timeZone: 'UTC', calendar: 'gregory' };
      const format = new Intl.DateTimeFormat(usableLocale(locale), options);
      // Engines differ in which kind of space they put before "PM".
      return remember((wall: number) => format.format(wall).replace(/\s/g, ' '));
    }),
  50,
);

/** A day in a fixed style, for calendars, headings and tooltips. */
export function formatDay(date: CalendarDate, locale: string, style: DayStyle): string {
  return writers(locale)(style)(dayNumber(date) * DAY_MS);
}

/** "19:00" or "7:00 PM". */
export function formatTime(time: string, locale: string): string {
  return writers(locale)('time')(secondsOf(time) * 1000);
}

/** "Today", "Fri" within the next six days, "9 Mar" within this year, else "9 Mar 2031". */
export function describeDay(date: CalendarDate, { locale, timeZone, now }: Viewer): string {
  const current = today(timeZone, now);
  const ahead = daysBetween(current, date);
  const near = NEAR_DAYS[ahead + 1];
  if (near) return t(near);
  if (ahead > 0 && ahead < 7) return formatDay(date, locale, 'weekday');
  return formatDay(date, locale, date.slice(0, 4) === current.slice(0, 4) ? 'day' : 'dayAndYear');
}

/** Which kind of name `describeDay` gives a day, for a message to choose by. */
export function nearness(date: CalendarDate, { timeZone, now }: Viewer): string {
  const ahead = daysBetween(today(timeZone, now), date);
  return ['yesterday', 'today', 'tomorrow'][ahead + 1] ?? (ahead > 0 && ahead < 7 ? 'weekday' : 'date');
}

/** The day of an instant, to go with a verb: "today", "9 Mar". Other languages need a preposition for some. */
export function onDay(instant: Date, viewer: Viewer): string {
  const { date } = dueAtInstant(instant, viewer.timeZone);
  return t('Day.adverb', { near: nearness(date, viewer), day: describeDay(date, viewer) });
}

export function describeInstant(instant: Date, viewer: Viewer): string {
  const { date, time } = dueAtInstant(instant, viewer.timeZone);
  return t('Day.withTime', { day: describeDay(date, viewer), time: formatTime(time, viewer.locale) });
}

/** A timed due is shown on the viewer's clock. */
export function describeDue(due: Due, viewer: Viewer): string {
  return due.time === undefined ? describeDay(due.date, viewer) : describeInstant(dueInstant(due), viewer);
}
