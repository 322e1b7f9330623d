import type { Actor } from '@/core/actor';
import type { Item } from '@/rules/items/item';
import { toItem } from '@/core/items/rows';
import { inDisplayOrder } from '@/rules/items/tree';
import type { Ref } from '@/rules/refs';
import { type Row, snapshot } from '@/lib/database';
import { Refusal } from '@/lib/errors';
import { getChecklist } from './access';
import type { Checklist } from './checklist';

export interface Changes {
  checklist: Checklist;
  items: Item[];
  /** Items that were deleted or moved to another list. */
  deleted: Row.Tombstone[];
}

/** What happened to a list after version `since`. From 0, that is every item. */
export function changesSince(actor: Actor, ref: Ref, since: number): Promise<Changes> {
  return snapshot(async (db) => {
    const checklist = await getChecklist(actor, ref);
    if (since > checklist.version || (since > 0 && since < checklist.prunedVersion)) {
      throw new Refusal('conflict', `Changes since version ${since} are not known. Start again from 0.`);
    }
    if (since === checklist.version) return { checklist, items: [], deleted: [] };
    const where = { checklistId: checklist.id, version: { gt: since } };
    const rows = await db.item.findMany({ where: { ...where, deletedAt: null }, omit: { searchText: true } });
    const deleted = since === 0 ? [] : await db.tombstone.findMany({ where, orderBy: { itemId: 'asc' } });
    return { checklist, items: inDisplayOrder(rows.map((row) => toItem(actor, row))), deleted };
  });
}
