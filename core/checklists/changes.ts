import type { Actor } from '@/core/actor';
import type { Item } from '@/rules/items/item';
import { toItem } from '@/core/items/rows';
import { inDisplayOrder } from '@/rules/items/family';
import type { Ref } from '@/rules/refs';
import { type Row, snapshot } from '@/lib/database';
import { Refusal } from '@/lib/errors';
import { type Checklist, getChecklist, visibleChecklist } from './access';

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

/** Undefined if there are none, or more than `most` items, or the list is in the trash. */
export function fewChangesSince(actor: Actor, id: number, since: number, most: number): Promise<Changes | undefined> {
  return snapshot(async (db) => {
    const checklist = await visibleChecklist(actor, id);
    if (!checklist || checklist.deletedAt || checklist.version === since) return undefined;
    const count = await db.item.count({ where: { checklistId: id, version: { gt: since } }, take: most + 1 });
    return count > most ? undefined : changesSince(actor, id, since);
  });
}
