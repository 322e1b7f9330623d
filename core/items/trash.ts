import type { Actor } from '@/core/actor';
import { authorize, requireUntrashed } from '@/core/checklists/access';
import { applyEdit, type Edit } from '@/core/checklists/edit';
import type { Ref } from '@/rules/refs';
import { write } from '@/lib/database';
import { LIMITS } from '@/lib/limits';
import { type Located, locateItem, noSuchItem, visibleItem } from './access';
import { descendants, idsOf, lineage, recordArrival, recordDeparture, updateItems } from './family';
import type { Item } from '@/rules/items/item';
import { positionAmong } from './placement';

/** Items that go to the trash together share a time, which is how restoring finds them again. */
export async function trashFamily(edit: Edit, item: Item): Promise<void> {
  const family = [item, ...(await descendants(edit, item.id)).flat()];
  await updateItems(edit, idsOf(family), { deletedAt: edit.now });
  await recordDeparture(edit, family);
  edit.record('deleted', item);
}

export function deleteItem(actor: Actor, ref: Ref): Promise<void> {
  return write(async () => {
    const { item, checklist } = await locateItem(actor, ref, 'edit');
    await applyEdit(actor, checklist, (edit) => trashFamily(edit, item));
  });
}

/** The old place is no good if its parent is in the trash or has sunk too deep, or a sibling has the same position. */
async function canReturn(edit: Edit, { checklistId, parentId, position }: Item, height: number): Promise<boolean> {
  const { item } = edit.db;
  if (parentId !== null && (await item.count({ where: { id: parentId, deletedAt: null } })) === 0) return false;
  if ((await lineage(edit, parentId)).length + height > LIMITS.depth) return false;
  return (await item.count({ where: { checklistId, parentId, position, deletedAt: null } })) === 0;
}

/** Brings back the sub-items that were deleted with it. Restoring an item that is not in the trash changes nothing. */
export function restoreItem(actor: Actor, ref: Ref): Promise<Located> {
  return write(async () => {
    const located = await visibleItem(actor, ref);
    if (!located) throw noSuchItem();
    const { item, checklist } = located;
    requireUntrashed(checklist);
    authorize(actor, checklist, 'edit');
    if (!item.deletedAt) return located;

    await applyEdit(actor, checklist, async (edit) => {
      const levels = await descendants(edit, item.id, { deletedAt: item.deletedAt });
      if (!(await canReturn(edit, item, levels.length))) {
        await updateItems(edit, [item.id], { parentId: null, position: await positionAmong(edit, null) });
      }
      const family = [item, ...levels.flat()];
      await recordArrival(edit, family);
      await updateItems(edit, idsOf(family), { deletedAt: null });
      edit.record('restored', item);
    });
    return locateItem(actor, item.id, 'view');
  });
}
