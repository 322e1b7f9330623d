import { generateKeyBetween } from 'fractional-indexing';
import type { Edit } from '@/core/checklists/edit';
import { descendants, lineage, updateItems } from '@/core/items/family';
import type { Item } from '@/rules/items/item';
import { positionAmong } from '@/core/items/placement';
import { MAX_POSITION_LENGTH } from '@/rules/order';
import type { Todo } from '@/formats/ical/todo';
import { LIMITS } from '@/lib/limits';
import { holdersOfUids } from './names';
import { positionOf, sortOrderOf } from './sort-order';

type Placed = Pick<Item, 'id' | 'parentId' | 'position'>;

async function fitsUnder(edit: Edit, id: number, parentId: number): Promise<boolean> {
  const above = await lineage(edit, parentId);
  return !above.includes(id) && above.length + (await descendants(edit, id)).length <= LIMITS.depth;
}

/** After any siblings that have the same number, and with that number itself. */
async function positionFor(edit: Edit, id: number, parentId: number | null, sortOrder: number): Promise<string> {
  const from = positionOf(sortOrder);
  const until = positionOf(sortOrderOf(from) + 1);
  const last = await edit.db.item.findFirst({
    where: {
      checklistId: edit.checklist.id,
      parentId,
      id: { not: id },
      position: { gte: from, lte: until, not: until },
    },
    select: { id: true, parentId: true, position: true },
    orderBy: { position: 'desc' },
  });
  if (!last) return from;
  const position = generateKeyBetween(last.position, until);
  return position.length <= MAX_POSITION_LENGTH ? position : positionAmong(edit, parentId, last, id);
}

/**
 * Puts an item where a client says. Clients upload in any order, so a parent that is missing, or that cannot take the
 * item yet, is remembered, and the item waits at the top level.
 */
export async function place(edit: Edit, item: Placed, { parentUid, sortOrder }: Partial<Todo>): Promise<void> {
  const [parent] = parentUid ? await holdersOfUids(edit.checklist.id, [parentUid]) : [];
  const parentId = parent && (await fitsUnder(edit, item.id, parent.id)) ? parent.id : null;
  const position =
    parentId === item.parentId && (sortOrder === undefined || sortOrder === sortOrderOf(item.position))
      ? item.position
      : await (sortOrder === undefined
          ? positionAmong(edit, parentId, undefined, item.id)
          : positionFor(edit, item.id, parentId, sortOrder));
  const davParentUid = parentId === null ? (parentUid ?? null) : null;
  await updateItems(edit, [item.id], { parentId, position, davParentUid });
}

/** Takes in the items that have been waiting for this one, in their order. */
export async function adopt(edit: Edit, parentId: number, uid: string): Promise<void> {
  const waiting = await edit.db.item.findMany({
    where: { checklistId: edit.checklist.id, davParentUid: uid },
    select: { id: true, parentId: true, position: true, deletedAt: true },
  });
  for (const { id, position } of waiting.filter((each) => each.parentId === null && !each.deletedAt)) {
    if (!(await fitsUnder(edit, id, parentId))) continue;
    const placed = await positionFor(edit, id, parentId, sortOrderOf(position));
    await updateItems(edit, [id], { parentId, position: placed, davParentUid: null });
  }
}
