import type { Actor } from '@/core/actor';
import { getChecklist, lockChecklists } from '@/core/checklists/access';
import { editChecklist } from '@/core/checklists/edit';
import { holdersOfUids, nameOf } from '@/core/items/calendar-names';
import { deleteItem, updateItem } from '@/core/operations/perform';
import { write, type Writer } from '@/lib/database';
import { Refusal } from '@/lib/errors';
import { noSuchItem } from '@/rules/operations/finding';
import { adopt } from './place';
import { type Guard, UidConflict } from './refusals';
import { loadResource, type TodoResource } from './resources';

interface Address {
  checklistId: number;
  name: string;
}

async function guarded(actor: Actor, { checklistId, name }: Address, guard: Guard): Promise<TodoResource> {
  await getChecklist(actor, checklistId, 'edit');
  const resource = await loadResource(checklistId, name);
  if (!resource) throw noSuchItem();
  guard(resource);
  return resource;
}

/** The item goes to the trash, with its sub-items. */
export function deleteResource(actor: Actor, address: Address, guard: Guard): Promise<void> {
  return write(async () => deleteItem(actor, (await guarded(actor, address, guard)).id));
}

/** No tombstone can say that a living item has lost a name, so clients that knew that name must start afresh. */
async function forgetUpTo(db: Writer, id: number, version: number): Promise<void> {
  await db.checklist.updateMany({ where: { id, prunedVersion: { lt: version } }, data: { prunedVersion: version } });
}

/** The item stays itself, with its sub-items and history. Resolves to whether it replaced another. */
export function moveResource(
  actor: Actor,
  from: Address,
  to: Address & { overwrite: boolean },
  guard: Guard,
): Promise<boolean> {
  const { checklistId, name } = to;
  return write(async (db) => {
    await lockChecklists([from.checklistId, checklistId]);
    const { id, todo } = await guarded(actor, from, guard);
    await getChecklist(actor, checklistId, 'edit');
    const replaced = await loadResource(checklistId, name);
    if (replaced?.id === id) throw new Refusal('forbidden', 'CalDav.sameDestination');
    if (replaced && !to.overwrite) throw new Refusal('precondition-failed', 'CalDav.destinationExists');
    if (replaced) await deleteItem(actor, replaced.id);
    const [holder] = await holdersOfUids(checklistId, [todo.uid]);
    if (holder && holder.id !== id) throw new UidConflict(nameOf(holder));

    const left = await db.tombstone.findFirst({ where: { checklistId, collection: 'items', rowId: id } });
    const { checklist } = await updateItem(actor, id, { checklist: checklistId, dav: { davName: name } });
    if (from.checklistId === checklistId) await forgetUpTo(db, checklistId, checklist.version);
    else if (left && nameOf(left) !== name) await forgetUpTo(db, checklistId, left.version);
    await editChecklist(actor, checklistId, 'edit', (edit) => adopt(edit, actor, id, todo.uid));
    return replaced !== undefined;
  });
}
