// Items as the tree that their parents and positions make.
import { byPosition, type Positioned } from '@/rules/order';

export function idsOf(items: { id: number }[]): number[] {
  return items.map(({ id }) => id);
}

interface Node extends Positioned {
  parentId: number | null;
}

/** Each parent's children in order. An item whose parent is not among them is listed under null. */
export function childrenByParent<T extends Node>(items: T[]): Map<number | null, T[]> {
  const ids = new Set(items.map(({ id }) => id));
  const children = new Map<number | null, T[]>();
  for (const item of items.toSorted(byPosition)) {
    const parent = item.parentId !== null && ids.has(item.parentId) ? item.parentId : null;
    if (!children.get(parent)?.push(item)) children.set(parent, [item]);
  }
  return children;
}

/** Flat, each parent before its children. */
export function inDisplayOrder<T extends Node>(items: T[]): T[] {
  const children = childrenByParent(items);
  const ordered: T[] = [];
  const visit = (parent: number | null): void => {
    for (const item of children.get(parent) ?? []) {
      ordered.push(item);
      visit(item.id);
    }
  };
  visit(null);
  return ordered;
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
