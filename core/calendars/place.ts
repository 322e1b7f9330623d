import { generateKeyBetween } from 'fractional-indexing';
import type { Actor } from '@/core/actor';
import type { Edit } from '@/core/checklists/edit';
import { holdersOfUids } from '@/core/items/calendar-names';
import { updateItems } from '@/core/items/family';
import { applyWithin } from '@/core/operations/workspace';
import type { Todo } from '@/formats/ical/todo';
import type { Item } from '@/rules/items/item';
import { descendants } from '@/rules/operations/finding';
import { fitsUnder, positionAmong } from '@/rules/operations/moving';
import { type Ruling, work } from '@/rules/operations/workspace';
import { MAX_POSITION_LENGTH } from '@/rules/order';
import { positionOf, sortOrderOf } from './sort-order';

type Placed = Pick<Item, 'id' | 'checklistId' | 'parentId' | 'position'>;

function* canTake(parentId: number, item: Placed): Ruling<boolean> {
  return yield* fitsUnder(item.checklistId, parentId, { id: item.id, height: (yield* descendants(item)).length });
}

/** After any siblings that have the same number, and with that number itself. */
function* positionFor({ id, checklistId }: Placed, parentId: number | null, sortOrder: number): Ruling<string> {
  const from = positionOf(sortOrder);
  const until = positionOf(sortOrderOf(from) + 1);
  const nearest = yield* work.siblings(checklistId, parentId, { before: until, take: 2 });
  const last = nearest.find((sibling) => sibling.id !== id && sibling.position >= from);
  if (!last) return from;
  const position = generateKeyBetween(last.position, until);
  return position.length <= MAX_POSITION_LENGTH ? position : yield* positionAmong(checklistId, parentId, last, id);
}

/**
 * Puts an item where a client says. Clients upload in any order, so a parent that is missing, or that cannot take the
 * item yet, is remembered, and the item waits at the top level.
 */
export async function place(
  edit: Edit,
  actor: Actor,
  item: Placed,
  { parentUid, sortOrder }: Partial<Todo>,
): Promise<void> {
  const [parent] = parentUid ? await holdersOfUids(edit.checklist.id, [parentUid]) : [];
  const parentId = parent && (await applyWithin(edit, actor, canTake(parent.id, item))) ? parent.id : null;
  const position =
    parentId === item.parentId && (sortOrder === undefined || sortOrder === sortOrderOf(item.position))
      ? item.position
      : await applyWithin(
          edit,
          actor,
          sortOrder === undefined
            ? positionAmong(item.checklistId, parentId, undefined, item.id)
            : positionFor(item, parentId, sortOrder),
        );
  const davParentUid = parentId === null ? (parentUid ?? null) : null;
  await updateItems(edit, [item.id], { parentId, position, davParentUid });
}

/** Takes in the items that have been waiting for this one, in their order. */
export async function adopt(edit: Edit, actor: Actor, parentId: number, uid: string): Promise<void> {
  const waiting = await edit.db.item.findMany({
    where: { checklistId: edit.checklist.id, davParentUid: uid },
    select: { id: true, checklistId: true, text: true, parentId: true, position: true, deletedAt: true },
  });
  for (const item of waiting.filter((each) => each.parentId === null && !each.deletedAt)) {
    if (!(await applyWithin(edit, actor, canTake(parentId, item)))) continue;
    const position = await applyWithin(edit, actor, positionFor(item, parentId, sortOrderOf(item.position)));
    await updateItems(edit, [item.id], { parentId, position, davParentUid: null });
    edit.record('moved', item);
  }
}
