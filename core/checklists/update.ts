import { type Actor, requireAccount, requireWritable } from '@/core/actor';
import { placeAt } from '@/rules/order';
import type { Ref } from '@/rules/refs';
import * as values from '@/core/values';
import { invalid } from '@/lib/errors';
import { authorize, checklistIdOf } from './access';
import type { Checklist } from './checklist';
import { type Edit, editChecklist } from './edit';

/** An absent field stays, and null clears it. */
export interface ChecklistChanges {
  title?: string;
  color?: string | null;
  archived?: boolean | null;
  template?: boolean | null;
  /** The list to follow in the actor's own order, or null for first. */
  after?: Ref | null;
}

async function reorder(edit: Edit, userId: number, after: Ref | null): Promise<void> {
  const { db, checklist } = edit;
  const members = await db.member.findMany({
    where: { userId, checklistId: { not: checklist.id } },
    orderBy: [{ position: 'asc' }, { checklistId: 'asc' }],
  });
  const others = members.map(({ checklistId, position }) => ({ id: checklistId, position }));
  const afterId = after === null ? null : await checklistIdOf(after);
  const index = others.findIndex(({ id }) => id === afterId) + 1;
  if (after !== null && index === 0) throw invalid('/after', 'There is no such other list.');

  const { position, moved } = placeAt(others, index);
  for (const { id, ...data } of [{ id: checklist.id, position }, ...moved]) {
    await db.member.updateMany({ where: { userId, checklistId: id }, data });
  }
  checklist.position = position;
  edit.stamp();
}

/** Each field asks for its own right, and only if it changes: any member may order their own lists. */
export async function updateChecklist(actor: Actor, ref: Ref, changes: ChecklistChanges): Promise<Checklist> {
  requireWritable(actor);
  const { title, color, after } = changes;
  values.check({ title: [values.title, title], color: [values.color, color] });

  return editChecklist(actor, ref, after === undefined ? 'edit' : 'view', async (edit) => {
    const { checklist } = edit;
    if (title !== undefined && title !== checklist.title) {
      authorize(actor, checklist, 'edit');
      edit.record('renamed', { text: title }, { text: checklist.title });
      edit.set({ title });
    }
    if (color !== undefined && color !== checklist.color) {
      authorize(actor, checklist, 'edit');
      edit.set({ color });
    }
    for (const flag of ['archived', 'template'] as const) {
      if (changes[flag] === undefined || Boolean(changes[flag]) === checklist[flag]) continue;
      authorize(actor, checklist, 'own');
      edit.set({ [flag]: Boolean(changes[flag]) });
    }
    if (after !== undefined) await reorder(edit, requireAccount(actor, 'write').userId, after);
    return checklist;
  });
}
