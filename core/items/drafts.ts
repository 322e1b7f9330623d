import type { DraftItem } from '@/formats/draft';
import { withoutBlanks } from '@/rules/items/fields';
import type { Item } from '@/rules/items/item';
import { childrenByParent } from '@/rules/items/tree';

export function toDraft(item: Item, children: DraftItem[] = []): DraftItem {
  const { finished, finishedAt, createdAt } = item;
  return { ...withoutBlanks(item), finished, finishedAt: finishedAt ?? undefined, createdAt, children };
}

/** One list's items as a tree of drafts. */
export function toDrafts(items: Item[]): DraftItem[] {
  const children = childrenByParent(items);
  const under = (parent: number | null): DraftItem[] =>
    (children.get(parent) ?? []).map((item) => toDraft(item, under(item.id)));
  return under(null);
}
