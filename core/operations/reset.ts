import type { Actor } from '@/core/actor';
import { restoreTicks, setFinished } from '@/core/items/family';
import { Refusal } from '@/lib/errors';
import { idsOf } from '@/rules/items/tree';
import { ticksOf } from '@/rules/operations/ticking';
import type { Ref } from '@/rules/refs';
import { editChecklist } from '@/core/checklists/edit';
import { findEvents } from '@/core/checklists/events';

/** Unticks every item, and returns how many were ticked. The ticks are kept in the event, for `undoReset`. */
export function resetChecklist(actor: Actor, ref: Ref): Promise<number> {
  return editChecklist(actor, ref, 'edit', async (edit) => {
    const where = { checklistId: edit.checklist.id, finished: true, deletedAt: null };
    const select = { id: true, finished: true, finishedAt: true, finishedById: true };
    const ticks = ticksOf(await edit.db.item.findMany({ where, select }));
    if (ticks.length === 0) return 0;
    await setFinished(edit, idsOf(ticks), false);
    edit.record('reset', undefined, { count: ticks.length, ticks });
    return ticks.length;
  });
}

/** Puts back the ticks of the last reset, with who made them and when. The reset leaves the activity, but not the log. */
export function undoReset(actor: Actor, ref: Ref): Promise<void> {
  return editChecklist(actor, ref, 'edit', async (edit) => {
    const { db, checklist } = edit;
    const standing = { checklistId: checklist.id, action: 'reset', shown: true };
    const [reset] = await findEvents(standing, { order: 'desc', take: 1 });
    if (!reset) throw new Refusal('conflict', 'Lists.noResetToUndo');
    await restoreTicks(edit, reset.detail.ticks ?? []);
    await db.event.update({ where: { id: reset.id }, data: { shown: false } });
    edit.record('reset-undone', undefined, { count: reset.detail.count });
  });
}
