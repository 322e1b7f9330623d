// Shared by the list resources and the batch.
import type { z } from 'zod';
import type { Actor } from '@/core/actor';
import { type Checklist, getChecklist } from '@/core/checklists/access';
import { replaceItems, branchesFrom } from '@/core/operations/outline';
import { createChecklist, updateChecklist } from '@/core/operations/perform';
import type { checklistPatchCodec, newChecklistCodec } from '@/protocols/rest/codecs/checklist';
import { replacing } from '@/protocols/rest/codecs/item';
import type { Ref } from '@/rules/refs';
import { requireOwnId } from './states';

export async function addChecklist(
  actor: Actor,
  { checklistId, checklistItems = [], ...fields }: z.output<typeof newChecklistCodec>,
): Promise<Checklist> {
  requireOwnId('/checklistId', checklistId);
  return createChecklist(actor, { ...fields, items: await branchesFrom(actor, checklistItems) });
}

/** Call it inside a transaction. */
export async function changeChecklist(
  actor: Actor,
  ref: Ref,
  { checklistId, checklistItems, ...changes }: z.output<typeof checklistPatchCodec>,
): Promise<Checklist> {
  const checklist = await updateChecklist(actor, ref, changes);
  requireOwnId('/checklistId', checklistId, checklist.id);
  if (!checklistItems) return checklist;
  await replaceItems(actor, checklist.id, checklistItems.map(replacing));
  return getChecklist(actor, checklist.id);
}
