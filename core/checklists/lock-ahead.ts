import type { Actor } from '@/core/actor';
import { type Ref, whereRef } from '@/rules/refs';
import { read } from '@/lib/database';
import { lockChecklists, needsLock } from './access';

function anyOf(refs: Ref[]): { OR: [{ id: { in: number[] } }, { uid: { in: string[] } }] } {
  const wheres = refs.map(whereRef);
  const ids = wheres.flatMap((where) => ('id' in where ? where.id : []));
  const uids = wheres.flatMap((where) => ('uid' in where ? where.uid : []));
  return { OR: [{ id: { in: ids } }, { uid: { in: uids } }] };
}

/**
 * Locks these lists and the lists of these items, in id order, at the start of a write that will change several.
 * Taken one by one, two such writes could each hold a list that the other waits for.
 */
export async function lockAhead(actor: Actor, named: { checklists: Ref[]; items: Ref[] }): Promise<void> {
  // Held to one list, an actor has no order to get wrong.
  if (!needsLock() || actor.kind === 'link' || actor.onlyChecklistId !== null) return;
  const items = await read((db) => db.item.findMany({ where: anyOf(named.items), select: { checklistId: true } }));
  const checklist = anyOf([...named.checklists, ...items.map(({ checklistId }) => checklistId)]);
  const mine = await read((db) =>
    db.member.findMany({ where: { userId: actor.userId, checklist }, select: { checklistId: true } }),
  );
  await lockChecklists(mine.map(({ checklistId }) => checklistId));
}
