import type { Actor } from '@/core/actor';
import { authorize, type Checklist, lockChecklists, needsLock, visibleChecklist } from '@/core/checklists/access';
import type { Row } from '@/lib/database';
import { select } from '@/lib/database/sql';
import type { Item } from '@/rules/items/item';
import { noSuchItem, requireLive } from '@/rules/operations/finding';
import { type Ref, whereRef } from '@/rules/refs';
import type { Need } from '@/rules/roles';
import { toItem } from './rows';

export interface Located {
  item: Item;
  checklist: Checklist;
}

async function load(ref: Ref): Promise<Row.Item | undefined> {
  const where = whereRef(ref);
  const [row] = await ('id' in where
    ? select<Row.Item>`SELECT * FROM checklistitems WHERE id = ${where.id}`
    : select<Row.Item>`SELECT * FROM checklistitems WHERE uid = ${where.uid}`);
  return row;
}

/** An item of a list that this write holds, as it now is. */
export async function reloadItem(actor: Actor, id: number): Promise<Item> {
  const row = await load(id);
  if (!row) throw noSuchItem();
  return toItem(actor, row);
}

/**
 * The item if the actor may see it, even in the trash. Inside a write its list is locked, together with `alsoLock`.
 */
export async function visibleItem(actor: Actor, ref: Ref, alsoLock: number[] = []): Promise<Located | undefined> {
  let row = await load(ref);
  // Until its list is locked, the item can still change, or move to another list.
  for (let locked = 0; needsLock() && row && row.checklistId !== locked; row = await load(ref)) {
    locked = row.checklistId;
    await lockChecklists([locked, ...alsoLock]);
  }
  const checklist = row && (await visibleChecklist(actor, row.checklistId));
  return row && checklist ? { item: toItem(actor, row), checklist } : undefined;
}

export async function locateItem(actor: Actor, ref: Ref, need: Need, alsoLock?: number[]): Promise<Located> {
  const located = await visibleItem(actor, ref, alsoLock);
  if (!located) throw noSuchItem();
  requireLive(located.item, located.checklist);
  authorize(actor, located.checklist, need);
  return located;
}

export async function getItem(actor: Actor, ref: Ref): Promise<Item> {
  return (await locateItem(actor, ref, 'view')).item;
}
