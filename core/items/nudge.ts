import type { Actor } from '@/core/actor';
import type { Ref } from '@/rules/refs';
import { write } from '@/lib/database';
import { Refusal } from '@/lib/errors';
import { type Located, locateItem } from './access';
import { idsOf } from './family';
import { placeAfterStep, type Step } from '@/rules/items/steps';
import { updateItem } from './update';

/** Moves an item one step among those that it is shown with: at the top level, finished items are apart. */
export function nudgeItem(actor: Actor, ref: Ref, step: Step): Promise<Located> {
  return write(async (db) => {
    const { id, checklistId, parentId, position, finished } = (await locateItem(actor, ref, 'edit')).item;
    const where = { checklistId, parentId, deletedAt: null, finished: parentId === null ? finished : undefined };
    const siblings = async (side: 'lt' | 'gt'): Promise<number[]> =>
      idsOf(
        await db.item.findMany({
          where: { ...where, position: { [side]: position } },
          orderBy: { position: side === 'lt' ? 'desc' : 'asc' },
          select: { id: true },
          take: 2,
        }),
      );
    const parent = parentId === null ? null : await db.item.findUnique({ where: { id: parentId } });
    const above = [parentId, parent?.parentId].filter((each) => each != null);
    const place = placeAfterStep(step, { before: await siblings('lt'), after: await siblings('gt'), above });
    if (!place) throw new Refusal('conflict', 'The item cannot move further that way.');
    return updateItem(actor, id, place);
  });
}
