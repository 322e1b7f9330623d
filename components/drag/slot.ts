import { deepestFor } from '@/rules/operations/moving';

/** A row that stays where it is. */
export interface Stay {
  uid: string;
  depth: number;
}

interface Slot {
  depth: number;
  parent: string | null;
  after: string | null;
}

/**
 * Where a drop before `rows[index]` goes, as near as can be to the depth wished for: no deeper than under the row above,
 * and not so shallow that it would part the row below from its parent. `height` is the levels under what is dragged.
 */
export function slotAt(rows: Stay[], index: number, wished: number, height: number): Slot {
  const above = rows.slice(0, index);
  const deepest = Math.min((above.at(-1)?.depth ?? -1) + 1, deepestFor(height));
  const depth = Math.min(Math.max(wished, rows[index]?.depth ?? 0), deepest);
  const nearest = above.findLast((row) => row.depth <= depth);
  return {
    depth,
    parent: above.findLast((row) => row.depth < depth)?.uid ?? null,
    after: nearest?.depth === depth ? nearest.uid : null,
  };
}
