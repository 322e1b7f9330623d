import type { Edit } from '@/core/checklists/edit';
import { matchesRef, type Ref, whereRef } from '@/rules/refs';
import { descendants, idsOf, recordArrival, recordDeparture, updateItems } from './family';
import type { Item, ItemChanges } from '@/rules/items/item';
import { findPlace } from './placement';

async function isCurrentParent(edit: Edit, item: Item, parent: Ref | null): Promise<boolean> {
  if (parent === null || item.parentId === null) return parent === item.parentId;
  return (await edit.db.item.count({ where: { AND: [{ id: item.parentId }, whereRef(parent)] } })) > 0;
}

export async function moveWithinList(edit: Edit, item: Item, { parent, after }: ItemChanges): Promise<void> {
  if (after === undefined && (parent === undefined || (await isCurrentParent(edit, item, parent)))) return;
  const height = (await descendants(edit, item.id)).length;
  const wish = { parent: parent === undefined ? item.parentId : parent, after };
  await updateItems(edit, [item.id], await findPlace(edit, wish, { id: item.id, height }));
}

/** Sub-items go along. Assignees who are not members of the other list are dropped. */
export async function moveToList(from: Edit, to: Edit, item: Item, changes: ItemChanges): Promise<void> {
  const levels = await descendants(from, item.id);
  const family = [item, ...levels.flat()];
  const ids = idsOf(family);
  // A PUT that changes only the list still names the parent that stays behind.
  const leftBehind = changes.parent != null && (await isCurrentParent(from, item, changes.parent));
  const after = changes.after != null && matchesRef(item, changes.after) ? undefined : changes.after;
  const place = await findPlace(
    to,
    { parent: leftBehind ? null : changes.parent, after },
    { id: item.id, height: levels.length },
  );

  await recordDeparture(from, family);
  await recordArrival(to, family);
  await updateItems(to, ids, { checklistId: to.checklist.id });
  await updateItems(to, [item.id], place);
  await updateItems(
    to,
    ids,
    { assigneeId: null },
    { assignee: { memberships: { none: { checklistId: to.checklist.id } } } },
  );
  // Sub-items in the trash stay in the old list's trash, on their own.
  await from.db.item.updateMany({
    where: { checklistId: from.checklist.id, deletedAt: { not: null }, parent: { checklistId: to.checklist.id } },
    data: { parentId: null },
  });
  from.record('moved-out', item);
  to.record('moved-in', item);
}
