import { asShown, type Lingering } from '@/components/items/lingering';
import type { CalendarDate } from '@/lib/dates/types';
import { dayDue, dueOf } from '@/rules/items/due';
import type { ItemFilter } from '@/rules/views/filters';
import { matcherFor, oldestFirst, soonestFirst } from '@/rules/views/matching';
import { isActive } from '@/rules/views/overview';
import { newerOf } from '@/sync/held';
import type { HeldItem, HeldLists } from '@/sync/types';

/** The held items that match. One that was ticked a moment ago still counts as open. */
export function matching(lists: HeldLists, filter: ItemFilter, zone: string, lingering: Lingering): HeldItem[] {
  const { checklist, activeOnly } = filter;
  const matches = matcherFor(filter, zone);
  const found = new Map<string, HeldItem>();
  for (const [id, { header, items }] of lists) {
    if (checklist === undefined ? activeOnly && !isActive(header) : checklist !== id) continue;
    for (const [uid, held] of items) {
      const item = asShown(held, lingering);
      if (matches(lingering.has(uid) ? { ...item, finished: false } : item))
        found.set(uid, newerOf(found.get(uid), item));
    }
  }
  return [...found.values()];
}

export function inOrder(items: HeldItem[], order: 'due' | 'newest', zone: string): HeldItem[] {
  if (order === 'newest') return items.toSorted((a, b) => oldestFirst(a.checklistItemId, b.checklistItemId)).reverse();
  return soonestFirst(items, zone, (item) => ({ id: item.checklistItemId, due: dueOf(item), priority: item.priority }));
}

export function byDay(items: HeldItem[], zone: string): Map<CalendarDate, HeldItem[]> {
  const days = new Map<CalendarDate, HeldItem[]>();
  for (const item of items) {
    const day = dayDue(item, zone);
    if (day && !days.get(day)?.push(item)) days.set(day, [item]);
  }
  return days;
}
