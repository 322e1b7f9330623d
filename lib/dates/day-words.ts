import { remember } from '@/lib/remember';
import {
  addDays,
  addMonths,
  comingWeekday,
  dateFrom,
  daysInMonth,
  fieldsOf,
  isCalendarDate,
  startOfWeek,
  weekdayOf,
} from './calendar';
import { usableLocale } from './display';
import type { CalendarDate } from './types';
import { DAY, MONTH, monthNamed, NUMBER, numberNamed, WEEKDAY, weekdayNamed, whole } from './vocabulary';

export interface DayContext {
  today: CalendarDate;
  locale: string;
}

type Reader = (words: string[], context: DayContext) => CalendarDate | undefined;

const putsMonthFirst = remember((locale: string): boolean => {
  const order = new Intl.DateTimeFormat(usableLocale(locale)).formatToParts(0).map(({ type }) => type);
  return order.indexOf('month') < order.indexOf('day');
});

/** Without a year, the next such day. Leap days can be eight years apart. */
function dayInYear(day: string, month: number, year: string, today: CalendarDate): CalendarDate | undefined {
  if (year) return dateFrom(Number(year), month, parseInt(day, 10));
  const dates = Array.from({ length: 9 }, (_, ahead) =>
    dateFrom(fieldsOf(today).year + ahead, month, parseInt(day, 10)),
  );
  return dates.find((date) => date >= today && isCalendarDate(date));
}

function dayInMonth(day: string, today: CalendarDate): CalendarDate | undefined {
  const dates = [0, 1, 2].map((ahead) => addMonths(today, ahead).slice(0, 8) + day.padStart(2, '0'));
  return dates.find((date) => date >= today && isCalendarDate(date));
}

function later(today: CalendarDate, count: number, unit: string): CalendarDate {
  if (unit === 'day' || unit === 'week') return addDays(today, count * (unit === 'week' ? 7 : 1));
  return addMonths(today, count * (unit === 'year' ? 12 : 1));
}

function inNextWeek(today: CalendarDate, weekday: number): CalendarDate {
  return addDays(startOfWeek(today, 1), 6 + weekday);
}

function endOfMonth(today: CalendarDate): CalendarDate {
  const { year, month } = fieldsOf(today);
  return dateFrom(year, month, daysInMonth(year, month));
}

const YEAR = '(?: ((?:19|2[01])\\d\\d))?';

const PATTERNS: [string, Reader][] = [
  ['today|tonight', (_, { today }) => today],
  ['tomorrow|tmrw?', (_, { today }) => addDays(today, 1)],
  ['(?:the )?day after tomorrow', (_, { today }) => addDays(today, 2)],
  [`(${WEEKDAY})`, ([name = ''], { today }) => comingWeekday(addDays(today, 1), weekdayNamed(name))],
  [`this (${WEEKDAY})`, ([name = ''], { today }) => comingWeekday(today, weekdayNamed(name))],
  [`next (?:week (?:on )?)?(${WEEKDAY})`, ([name = ''], { today }) => inNextWeek(today, weekdayNamed(name))],
  [`(${WEEKDAY}) next week`, ([name = ''], { today }) => inNextWeek(today, weekdayNamed(name))],
  ['this weekend', (_, { today }) => (weekdayOf(today) === 7 ? today : comingWeekday(today, 6))],
  ['next weekend', (_, { today }) => inNextWeek(today, 6)],
  ['next week', (_, { today }) => inNextWeek(today, 1)],
  ['next (month|year)', ([unit = ''], { today }) => later(today, 1, unit)],
  ['(?:(?:at )?the )?end of (?:the |this )?month', (_, { today }) => endOfMonth(today)],
  [
    `in (${NUMBER}|a) (day|week|month|year)s?`,
    ([count = '', unit = ''], { today }) => later(today, numberNamed(count), unit),
  ],
  ['([12]\\d{3}-\\d\\d-\\d\\d)', ([date]) => date],
  [
    `(?:${WEEKDAY} )?(?:the )?(${DAY}) (?:of )?(${MONTH})${YEAR}`,
    ([day = '', month = '', year = ''], { today }) => dayInYear(day, monthNamed(month), year, today),
  ],
  [
    `(?:${WEEKDAY} )?(${MONTH}) (?:the )?(${DAY})${YEAR}`,
    ([month = '', day = '', year = ''], { today }) => dayInYear(day, monthNamed(month), year, today),
  ],
  [`(?:${WEEKDAY} )?the (\\d\\d?)(?:st|nd|rd|th)`, ([day = ''], { today }) => dayInMonth(day, today)],
  [
    '(\\d\\d?)/(\\d\\d?)(?:/([12]\\d{3}))?',
    ([first = '', second = '', year = ''], { today, locale }) => {
      const monthFirst = Number(second) > 12 || (Number(first) <= 12 && putsMonthFirst(locale));
      return dayInYear(monthFirst ? second : first, Number(monthFirst ? first : second), year, today);
    },
  ],
  [
    '(\\d\\d?)\\.(\\d\\d?)\\.(20\\d\\d)',
    ([day = '', month = '', year = ''], { today }) => dayInYear(day, Number(month), year, today),
  ],
];

const READERS = PATTERNS.map(([pattern, read]) => ({ pattern: whole(pattern), read }));

/** The day that a whole tidied phrase names: "tomorrow", "next fri", "in 3 weeks", "9 march 2031". */
export function readDay(phrase: string, context: DayContext): CalendarDate | undefined {
  for (const { pattern, read } of READERS) {
    const match = pattern.exec(phrase);
    if (!match) continue;
    const date = read(match.slice(1), context);
    return date !== undefined && isCalendarDate(date) ? date : undefined;
  }
  return undefined;
}
