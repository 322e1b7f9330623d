// Which items a view holds, and in what order. The server's queries in `core/items/search.ts` are tested against this.
import { dayOf, dueInstant } from '@/lib/dates/due';
import type { CalendarDate, Due } from '@/lib/dates/types';
import { fold } from '@/rules/fold';
import { FIELDS, type FieldsJson } from '@/rules/items/fields';
import type { ItemFilter } from './filters';

/** As the API gives it. It is never changed in place, so what is worked out from it is kept. */
type ItemJson = FieldsJson & { finished: boolean; assignee?: number };

function onceEach<T>(workOut: (item: FieldsJson) => T): (item: FieldsJson) => T {
  const known = new WeakMap<FieldsJson, T>();
  return (item) => {
    if (!known.has(item)) known.set(item, workOut(item));
    return known.get(item) as T;
  };
}

const parsedDue = onceEach((item) => FIELDS.due.fromJson(item) ?? undefined);
const searchText = onceEach(({ itemText, notes = '' }) => fold(`${itemText}\n${notes}`));

export function dueOf(item: FieldsJson): Due | undefined {
  return item.due === undefined ? undefined : parsedDue(item);
}

export function dayDue(item: FieldsJson, zone: string): CalendarDate | undefined {
  const due = dueOf(item);
  return due && dayOf(due, zone);
}

export function wordsOf(q = ''): string[] {
  return fold(q).match(/\S+/g) ?? [];
}

/** For all of a filter but which lists it looks in. Its bounds must be days. */
export function matcherFor(filter: ItemFilter, zone: string): (item: ItemJson) => boolean {
  const { finished, label, assignee, priority, dueBefore, dueAfter } = filter;
  const words = wordsOf(filter.q);
  const labelKey = label === undefined ? undefined : fold(label.trim());
  const inRange = (day?: CalendarDate): boolean => !!day && day < (dueBefore ?? 'z') && day > (dueAfter ?? '');
  return (item) =>
    (finished === undefined || finished === item.finished) &&
    (assignee === undefined || assignee === item.assignee) &&
    (priority === undefined || priority === item.priority) &&
    (labelKey === undefined || (item.labels ?? []).some((each) => fold(each) === labelKey)) &&
    ((dueBefore ?? dueAfter) === undefined || inRange(dayDue(item, zone))) &&
    words.every((word) => searchText(item).includes(word));
}

/** Unsaved items have negative ids. They are the newest, and stay in the order in which they were added. */
export function oldestFirst(a: number, b: number): number {
  return a > 0 && b > 0 ? a - b : Math.sign(b) - Math.sign(a);
}

interface Urgency {
  id: number;
  due?: Due | null;
  priority?: number | null;
}

/** By day, with the undated last. Within a day, those with a time come first, then the rest by priority. */
export function soonestFirst<T>(items: T[], zone: string, urgencyOf: (item: T) => Urgency): T[] {
  const keyed = items.map((item) => {
    const { id, due, priority } = urgencyOf(item);
    const time = due?.time === undefined ? 'z' : dueInstant(due).toISOString();
    return { item, id, key: `${due ? dayOf(due, zone) : 'z'} ${time} ${priority ?? 4}` };
  });
  keyed.sort((a, b) => (a.key === b.key ? oldestFirst(a.id, b.id) : a.key < b.key ? -1 : 1));
  return keyed.map(({ item }) => item);
}

/**
 * The finished items that have an open one somewhere under them. A list shows them among the open, so that an open item
 * is never hidden.
 */
export function aboveOpenItems<T extends { finished: boolean }>(
  items: Iterable<T>,
  parentOf: (item: T) => T | undefined,
): Set<T> {
  const above = new Set<T>();
  for (const item of items) {
    if (item.finished) continue;
    for (let parent = parentOf(item); parent?.finished && !above.has(parent); parent = parentOf(parent))
      above.add(parent);
  }
  return above;
}
