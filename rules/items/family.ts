// An item with what is above and below it.
import { byPosition, type Positioned } from '@/rules/order';
import { type Relative, type Ruling, work } from '@/rules/workspace';
import type { Item } from './item';

export function idsOf(items: { id: number }[]): number[] {
  return items.map(({ id }) => id);
}

/** Level by level. By default, those that are not in the trash. */
export function* descendants(
  { id, checklistId }: Pick<Item, 'id' | 'checklistId'>,
  deletedAt: Date | null = null,
): Ruling<Relative[][]> {
  const levels: Relative[][] = [];
  for (let parents = [id]; ;) {
    // Two people's moves can make a loop in a browser's copy, until the server has refused one.
    const level = (yield* work.children(checklistId, parents, deletedAt)).filter((child) => child.id !== id);
    if (level.length === 0) return levels;
    levels.push(level);
    parents = idsOf(level);
  }
}

/** From `parentId` up to its top-level item. */
export function* lineage(checklistId: number, parentId: number | null): Ruling<Relative[]> {
  const above: Relative[] = [];
  for (let id = parentId; id !== null && !idsOf(above).includes(id);) {
    const parent = yield* work.relative(checklistId, id);
    if (!parent) break;
    above.push(parent);
    id = parent.parentId;
  }
  return above;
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
