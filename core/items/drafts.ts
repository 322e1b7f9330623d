import type { DraftItem } from '@/formats/draft';
import type { Item } from '@/rules/items/item';
import { childrenByParent } from '@/rules/items/tree';

export function toDraft(item: Item, children: DraftItem[] = []): DraftItem {
  return {
    text: item.text,
    finished: item.finished,
    finishedAt: item.finishedAt ?? undefined,
    createdAt: item.createdAt,
    notes: item.notes ?? undefined,
    due: item.due ?? undefined,
    repeat: item.repeat ?? undefined,
    priority: item.priority ?? undefined,
    labels: item.labels.length > 0 ? item.labels : undefined,
    reminders: item.reminders.length > 0 ? item.reminders : undefined,
    children,
  };
}

/** One list's items as a tree of drafts. */
export function toDrafts(items: Item[]): DraftItem[] {
  const children = childrenByParent(items);
  const under = (parent: number | null): DraftItem[] =>
    (children.get(parent) ?? []).map((item) => toDraft(item, under(item.id)));
  return under(null);
}
