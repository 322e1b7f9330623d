import { aboveOpenItems } from '@/rules/items/tree';
import type { HeldItem, HeldList } from './types';

export function byPosition(a: HeldItem, b: HeldItem): number {
  if (a.meta.position === b.meta.position) return a.checklistItemId - b.checklistItemId;
  return a.meta.position < b.meta.position ? -1 : 1;
}

export interface Tree {
  byId: Map<number, HeldItem>;
  /** In order, by the parent's id. Under `undefined` are the top-level items, and any whose parent is not held. */
  children: Map<number | undefined, HeldItem[]>;
}

function growTree(items: Iterable<HeldItem>): Tree {
  const sorted = [...items].sort(byPosition);
  const byId = new Map(sorted.map((item) => [item.checklistItemId, item]));
  const children: Tree['children'] = new Map();
  for (const item of sorted) {
    const parent = item.parent !== undefined && byId.has(item.parent) ? item.parent : undefined;
    if (!children.get(parent)?.push(item)) children.set(parent, [item]);
  }
  return { byId, children };
}

const trees = new WeakMap<HeldList['items'], Tree>();
const NO_ITEMS: HeldList['items'] = new Map();

/** Worked out once for each state of a list. */
export function treeOf(list: HeldList | undefined): Tree {
  const items = list?.items ?? NO_ITEMS;
  const tree = trees.get(items) ?? growTree(items.values());
  trees.set(items, tree);
  return tree;
}

export function childrenOf(tree: Tree, parent?: HeldItem): HeldItem[] {
  return tree.children.get(parent?.checklistItemId) ?? [];
}

export function parentOf(tree: Tree, { parent }: HeldItem): HeldItem | undefined {
  return parent === undefined ? undefined : tree.byId.get(parent);
}

/** Nearest first. Two people's moves can make a loop until the server has refused one, so this stops at a repeat. */
export function ancestorsOf(tree: Tree, item: HeldItem): HeldItem[] {
  const above: HeldItem[] = [];
  for (let at = parentOf(tree, item); at && !above.includes(at); at = parentOf(tree, at)) above.push(at);
  return above;
}

/** The item, then everything under it. */
export function familyOf(tree: Tree, item: HeldItem): HeldItem[] {
  const family = new Set([item]);
  for (const member of family) for (const child of childrenOf(tree, member)) family.add(child);
  return [...family];
}

const unsettled = new WeakMap<Tree, Set<HeldItem>>();

/** Whether it is finished, but has an open item under it. */
export function holdsOpenItem(tree: Tree, item: HeldItem): boolean {
  if (!item.finished || !tree.children.has(item.checklistItemId)) return false;
  const above = unsettled.get(tree) ?? aboveOpenItems(tree.byId.values(), (each) => parentOf(tree, each));
  unsettled.set(tree, above);
  return above.has(item);
}
