// Which items a view holds, and in what order. The server's queries in `core/items/search.ts` are tested against this.
import { dayOf, dueInstant } from '@/lib/dates/due';
import type { CalendarDate, Due } from '@/lib/dates/types';
import { fold } from '@/rules/fold';
import { dayDue, onceEach } from '@/rules/items/due';
import type { FieldsJson } from '@/rules/items/fields';
import type { ItemFilter } from './filters';

/** As the API gives it. */
type ItemJson = FieldsJson & { finished: boolean; assignee?: number };

const searchText = onceEach(({ itemText, notes = '' }) => fold(`${itemText}\n${notes}`));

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
