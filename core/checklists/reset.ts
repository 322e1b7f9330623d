import type { Actor } from '@/core/actor';
import { setFinished } from '@/core/items/family';
import type { Ref } from '@/rules/refs';
import type { EventDetail } from '@/rules/events';
import { chunks } from '@/lib/chunks';
import { Refusal } from '@/lib/errors';
import { editChecklist } from './edit';

/** Unticks every item, and returns how many were ticked. The ticks are kept in the activity, for `undoReset`. */
export function resetChecklist(actor: Actor, ref: Ref): Promise<number> {
  return editChecklist(actor, ref, 'edit', async (edit) => {
    const ticked = await edit.db.item.findMany({
      where: { checklistId: edit.checklist.id, finished: true, deletedAt: null },
      select: { id: true, finishedAt: true, finishedById: true },
    });
    if (ticked.length === 0) return 0;
    await setFinished(
      edit,
      ticked.map(({ id }) => id),
      false,
    );
    const ticks = ticked.map(({ id, finishedAt, finishedById }) => ({
      id,
      at: finishedAt?.getTime(),
      by: finishedById,
    }));
    edit.record('reset', undefined, { count: ticked.length, ticks });
    return ticked.length;
  });
}

/** Puts back the ticks of the last reset, with who made them and when. */
export function undoReset(actor: Actor, ref: Ref): Promise<void> {
  return editChecklist(actor, ref, 'edit', async (edit) => {
    const { db, checklist } = edit;
    const reset = await db.activity.findFirst({
      where: { checklistId: checklist.id, action: 'reset' },
      orderBy: { id: 'desc' },
    });
    if (!reset?.detail) throw new Refusal('conflict', 'This list has no reset to undo.');
    const members = await db.member.findMany({ where: { checklistId: checklist.id } });

    const { ticks = [] } = JSON.parse(reset.detail) as EventDetail;
    const together = new Map<string, typeof ticks>();
    for (const tick of ticks) {
      const key = `${tick.at} ${tick.by}`;
      if (!together.get(key)?.push(tick)) together.set(key, [tick]);
    }
    for (const group of [...together.values()].flatMap((same) => [...chunks(same, 5000)])) {
      const [{ at, by } = {}] = group;
      const { count } = await db.item.updateMany({
        where: { id: { in: group.map(({ id }) => id) }, checklistId: checklist.id, finished: false, deletedAt: null },
        data: {
          finished: true,
          finishedAt: at ? new Date(at) : null,
          finishedById: members.find(({ userId }) => userId === by)?.userId ?? null,
          ...edit.stamp(),
        },
      });
      edit.count(0, count);
    }
    await db.activity.delete({ where: { id: reset.id } });
  });
}
