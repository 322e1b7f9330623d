import { asShown, type Lingering, showsAsOpen } from '@/components/items/lingering';
import { dueOf } from '@/sync/due';
import { newerOf } from '@/sync/tree';
import type { HeldItem, HeldLists } from '@/sync/types';
import { fold } from '@/rules/fold';
import type { ItemFilter } from '@/core/items/search';
import { dayOf, dueInstant } from '@/lib/dates/due';
import type { CalendarDate } from '@/lib/dates/types';

const searched = new WeakMap<HeldItem, string>();

function searchText(item: HeldItem): string {
  const text = searched.get(item) ?? fold(`${item.itemText}\n${item.notes ?? ''}`);
  searched.set(item, text);
  return text;
}

export function dayDue(item: HeldItem, zone: string): CalendarDate | undefined {
  const due = dueOf(item);
  return due && dayOf(due, zone);
}

/** The items that the server's `findItems` would give, of those held. */
export function matching(lists: HeldLists, filter: ItemFilter, zone: string, lingering: Lingering): HeldItem[] {
  const { checklist, activeOnly, finished, q = '', label, assignee, priority, dueBefore, dueAfter } = filter;
  const words = fold(q).split(/\s+/).filter(Boolean);
  const labelKey = label === undefined ? undefined : fold(label.trim());
  const inRange = (day?: CalendarDate): boolean => !!day && day < (dueBefore ?? 'z') && day > (dueAfter ?? '');
  const matches = (item: HeldItem): boolean =>
    (finished === undefined || finished !== showsAsOpen(item, lingering)) &&
    (assignee === undefined || assignee === item.assignee) &&
    (priority === undefined || priority === item.priority) &&
    (labelKey === undefined || (item.labels ?? []).some((each) => fold(each) === labelKey)) &&
    ((dueBefore ?? dueAfter) === undefined || inRange(dayDue(item, zone))) &&
    words.every((word) => searchText(item).includes(word));

  const found = new Map<string, HeldItem>();
  for (const [id, { header, items }] of lists) {
    if (checklist === undefined ? activeOnly && (header.archived || header.template) : checklist !== id) continue;
    for (const [uid, held] of items) {
      const item = asShown(held, lingering);
      if (matches(item)) found.set(uid, newerOf(found.get(uid), item));
    }
  }
  return [...found.values()];
}

function oldestFirst(a: HeldItem, b: HeldItem): number {
  const [first, second] = [a.checklistItemId, b.checklistItemId];
  // Unsaved items are the newest, and stay in the order in which they were added.
  return first > 0 && second > 0 ? first - second : Math.sign(second) - Math.sign(first);
}

export function newestFirst(items: HeldItem[]): HeldItem[] {
  return items.toSorted(oldestFirst).reverse();
}

/** By day, with the undated last. Within a day, those with a time come first, then the rest by priority. */
export function soonestFirst(items: HeldItem[], zone: string): HeldItem[] {
  const keyed = items.map((item) => {
    const due = dueOf(item);
    const time = due?.time === undefined ? 'z' : dueInstant(due).toISOString();
    return { item, key: `${dayDue(item, zone) ?? 'z'} ${time} ${item.priority ?? 4}` };
  });
  keyed.sort((a, b) => (a.key === b.key ? oldestFirst(a.item, b.item) : a.key < b.key ? -1 : 1));
  return keyed.map(({ item }) => item);
}

export function byDay(items: HeldItem[], zone: string): Map<CalendarDate, HeldItem[]> {
  const days = new Map<CalendarDate, HeldItem[]>();
  for (const item of items) {
    const day = dayDue(item, zone);
    if (day && !days.get(day)?.push(item)) days.set(day, [item]);
  }
  return days;
}
