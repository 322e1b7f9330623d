// What each view shows, said once for the server's query and the browser's store.
import { addDays, addMonths, isCalendarDate } from '@/lib/dates/calendar';
import type { CalendarDate } from '@/lib/dates/types';
import { parseId, type Ref } from '@/rules/refs';

export interface ItemFilter {
  checklist?: Ref;
  /** Leaves out archived lists and templates. */
  activeOnly?: boolean;
  finished?: boolean;
  /** Words that must all be in the text or the notes. */
  q?: string;
  label?: string;
  assignee?: number;
  priority?: number;
  /** A day in the actor's zone, or an instant. Neither bound is included. */
  dueBefore?: string;
  dueAfter?: string;
}

const OPEN = { activeOnly: true, finished: false };

/** The most items that the server sends for a month's calendar. */
export const MONTH_ITEMS = 500;

export const dueBy = (day: CalendarDate): ItemFilter => ({ ...OPEN, dueBefore: addDays(day, 1) });
export const dueAfter = (day: CalendarDate): ItemFilter => ({ ...OPEN, dueAfter: day });
export const labelled = (label: string): ItemFilter => ({ ...OPEN, label });
export const assignedTo = (assignee: number): ItemFilter => ({ ...OPEN, assignee });

export function dueBetween(first: CalendarDate, last: CalendarDate): ItemFilter {
  return { ...dueBy(last), dueAfter: addDays(first, -1) };
}

/** With the days of other months that fill its first and last weeks. */
export function dueInMonth(day: CalendarDate): ItemFilter {
  const first = `${day.slice(0, 7)}-01`;
  return dueBetween(addDays(first, -6), addDays(addMonths(first, 1), 5));
}

/** Reads `?day=`, keeping clear of the ends of the calendar. */
export function calendarDay(text: unknown): CalendarDate | undefined {
  return typeof text === 'string' && isCalendarDate(text) && text > '1001' && text < '9999' ? text : undefined;
}

const TERMS = ['q', 'list', 'label', 'priority', 'due', 'status'] as const;
export type SearchTerms = Record<(typeof TERMS)[number], string>;

export function searchTerms(read: (name: string) => unknown): SearchTerms {
  const text = (value: unknown): string => (typeof value === 'string' ? value : '');
  return Object.fromEntries(TERMS.map((name) => [name, text(read(name))])) as SearchTerms;
}

const DUE_WITHIN = new Map([
  ['overdue', 0],
  ['today', 1],
  ['week', 8],
]);

/** Undefined while nothing is asked. */
export function searchFilter(terms: SearchTerms, today: CalendarDate): ItemFilter | undefined {
  if (Object.values(terms).every((term) => term.trim() === '')) return undefined;
  const { q, list, label, priority, due, status } = terms;
  const days = DUE_WITHIN.get(due);
  return {
    q,
    checklist: list ? parseId(list) : undefined,
    label: label || undefined,
    priority: priority ? parseId(priority) : undefined,
    dueBefore: days === undefined ? undefined : addDays(today, days),
    finished: status ? status === 'finished' : undefined,
  };
}
