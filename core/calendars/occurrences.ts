// A client has three ways to say that one occurrence of a repeating item is done: STATUS:COMPLETED, a DUE that it
// has moved on by itself, or an override with a RECURRENCE-ID. This file recognises the last two.
import { isDeepStrictEqual } from 'node:util';
import { parseContents, propertyOf } from '@/formats/ical/content';
import type { Todo } from '@/formats/ical/todo';
import { readDate } from '@/formats/ical/values';
import { instantOf } from '@/formats/moments';
import { addDays, daysBetween, isCalendarDate } from '@/lib/dates/calendar';
import { withDate } from '@/lib/dates/due';
import { advance } from '@/lib/dates/repeat';
import type { Due } from '@/lib/dates/types';
import type { Item } from '@/rules/items/item';
import { ruleOf, sameMoment } from './differences';

function nextAt({ due, repeat, series, finished }: Item, now: Date, accountZone: string): Due | undefined {
  return due && repeat && !finished ? advance({ due, repeat, series, now, accountZone })?.due : undefined;
}

/** Whether DUE is now the next date, counted from the old one or from today. Such a client may also count COUNT down. */
export function hasMovedOn(item: Item, served: Todo, sent: Todo, zone: string): boolean {
  const [before, after] = [served, sent].map((todo) => todo.repeat && { ...ruleOf(todo), count: undefined });
  if (!item.due || !sent.due || !before || !isDeepStrictEqual(before, after) || sameMoment(item.due, sent.due)) {
    return false;
  }
  return [instantOf(item.due, zone), new Date()].some((now) => sameMoment(nextAt(item, now, zone), sent.due));
}

/** The due dates that overrides mark as done. A RECURRENCE-ID names the start, which may be days earlier. */
export function doneDates({ due, kept, doneOccurrences = [] }: Todo): Due[] {
  if (!due || doneOccurrences.length === 0) return [];
  const start = readDate(propertyOf(parseContents(kept ?? ''), 'DTSTART'), (tzid) => tzid ?? 'UTC');
  if (!start) return doneOccurrences;
  const days = doneOccurrences.map(({ date }) => addDays(date, daysBetween(start.date, due.date)));
  return days.filter(isCalendarDate).map((day) => withDate(due, day));
}

/** Whether one of them is the item's present date, or one that ticking it now would pass over. */
export function coversPresent(done: Due[], item: Item, zone: string): boolean {
  const { due } = item;
  if (!due || !item.repeat || item.finished || done.length === 0) return false;
  const next = nextAt(item, new Date(), zone);
  const [from, until] = [instantOf(due, zone), instantOf(next ?? due, zone)];
  return done.some((date) => sameMoment(date, due) || (instantOf(date, zone) > from && instantOf(date, zone) < until));
}
