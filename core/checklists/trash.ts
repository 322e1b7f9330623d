import { type Actor, requireUser } from '@/core/actor';
import type { Ref } from '@/rules/refs';
import { write } from '@/lib/database';
import { authorize, noSuchChecklist, visibleChecklist } from './access';
import type { Checklist } from './checklist';
import { requireRoomToOwn } from './create';
import { applyEdit, editChecklist } from './edit';

export function deleteChecklist(actor: Actor, ref: Ref): Promise<void> {
  return editChecklist(actor, ref, 'own', (edit) => {
    edit.record('trashed', { text: edit.checklist.title });
    edit.set({ deletedAt: edit.now });
  });
}

/** Restoring a list that is not in the trash changes nothing. */
export function restoreChecklist(actor: Actor, ref: Ref): Promise<Checklist> {
  return write(async () => {
    const checklist = await visibleChecklist(actor, ref);
    if (!checklist) throw noSuchChecklist();
    authorize(actor, checklist, 'own');
    if (!checklist.deletedAt) return checklist;
    await requireRoomToOwn(requireUser(actor).userId);
    await applyEdit(actor, checklist, (edit) => {
      edit.record('restored', { text: checklist.title });
      edit.set({ deletedAt: null });
    });
    return checklist;
  });
}
