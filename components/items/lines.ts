import { childrenOf, type Tree } from '@/sync/tree';
import type { HeldItem } from '@/sync/types';

export interface Line {
  item: HeldItem;
  depth?: number;
  /** How many sub-items it has, and how many of them are finished. */
  total?: number;
  done?: number;
}

/** The items with what is unfolded under them, in the order shown. It stops once it has more than `limit`. */
export function linesOf(tree: Tree, roots: HeldItem[], folded: ReadonlySet<string>, limit = Infinity): Line[] {
  const lines: Line[] = [];
  const visit = (items: HeldItem[], depth: number): void => {
    for (const item of items) {
      if (lines.length > limit) return;
      const children = childrenOf(tree, item);
      lines.push({ item, depth, total: children.length, done: children.filter(({ finished }) => finished).length });
      if (!folded.has(item.meta.uid)) visit(children, depth + 1);
    }
  };
  visit(roots, 0);
  return lines;
}
