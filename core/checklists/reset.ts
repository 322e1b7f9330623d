import type { Actor } from '@/core/actor';
import { chunks } from '@/lib/chunks';
import { Refusal } from '@/lib/errors';
import type { Ref } from '@/rules/refs';
import { editChecklist } from './edit';
import { findEvents } from './events';

/** Unticks every item, and returns how many were ticked. The ticks are kept in the event, for `undoReset`. */
export function resetChecklist(actor: Actor, ref: Ref): Promise<number> {
  return editChecklist(actor, ref, 'edit', async (edit) => {
    const where = { checklistId: edit.checklist.id, finished: true, deletedAt: null };
    const ticked = await edit.db.item.findMany({
      where,
      select: { id: true, finishedAt: true, finishedById: true },
    });
    if (ticked.length === 0) return 0;
    const data = { finished: false, finishedAt: null, finishedById: null, ...edit.stamp() };
    edit.count(0, -(await edit.db.item.updateMany({ where, data })).count);
    const ticks = ticked.map(({ id, finishedAt, finishedById }) => ({
      id,
      at: finishedAt?.getTime(),
      by: finishedById,
    }));
    edit.record('reset', undefined, { count: ticked.length, ticks });
    return ticked.length;
  });
}

/** Puts back the ticks of the last reset, with who made them and when. The reset leaves the activity, but not the log. */
export function undoReset(actor: Actor, ref: Ref): Promise<void> {
  return editChecklist(actor, ref, 'edit', async (edit) => {
    const { db, checklist } = edit;
    const standing = { checklistId: checklist.id, action: 'reset', shown: true };
    const [reset] = await findEvents(standing, { order: 'desc', take: 1 });
    if (!reset) throw new Refusal('conflict', 'Lists.noResetToUndo');
    const members = await db.member.findMany({ where: { checklistId: checklist.id } });

    const { ticks = [] } = reset.detail;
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
    await db.event.update({ where: { id: reset.id }, data: { shown: false } });
    edit.record('reset-undone', undefined, { count: reset.detail.count });
  });
}
