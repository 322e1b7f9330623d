import { type Actor, requireUser } from '@/core/actor';
import { getChecklist } from '@/core/checklists/access';
import { applyEdit } from '@/core/checklists/edit';
import { fill, type ItemBranch } from '@/core/items/drafts';
import { createChecklist } from '@/core/operations/perform';
import { breathe } from '@/formats/breathe';
import type { DraftChecklist } from '@/formats/draft';
import { countItems } from '@/formats/tree';
import { write, type Writer } from '@/lib/database';
import type { Importer } from './branches';
import { restoreChecklist, restoreCompletions } from './history';
import type { Made } from './imports';
import type { ImportPlan } from './plan';

export interface ImportProgress {
  done: number;
  total: number;
}

interface Saved {
  draft: DraftChecklist;
  checklistId: number;
  itemIds: Map<ItemBranch, number>;
}

async function save(
  draft: DraftChecklist,
  targetId: number | undefined,
  importer: Importer,
  onProgress: (done: number) => void,
): Promise<Saved> {
  const { actor } = importer;
  const { title, color, archived, template, stored } = draft;
  const checklist = targetId
    ? await getChecklist(actor, targetId, 'edit')
    : await createChecklist(actor, { title, color, archived, template });
  return applyEdit(actor, checklist, async (edit) => {
    const itemIds = await fill(edit, draft, onProgress);
    await restoreCompletions(edit, itemIds, importer);
    if (stored && !targetId) await restoreChecklist(edit, stored, itemIds, importer);
    edit.record('imported', undefined, { count: itemIds.size });
    return { draft, checklistId: checklist.id, itemIds };
  });
}

/** Afterwards, since a run can come before its template. */
async function linkRuns(db: Writer, saved: Saved[]): Promise<void> {
  const newIds = new Map(saved.map(({ draft, checklistId }) => [draft.stored?.id, checklistId]));
  for (const { draft, checklistId: id } of saved) {
    const templateId = draft.stored?.templateId && newIds.get(draft.stored.templateId);
    if (templateId && templateId !== id) await db.checklist.update({ where: { id }, data: { templateId } });
  }
}

/** All or nothing. Returns the import's id, and leaves each new id in the `stored` of the plan's lists and items. */
export async function carryOut(
  caller: Actor,
  plan: ImportPlan,
  onProgress?: (progress: ImportProgress) => void,
): Promise<number> {
  const importer = { actor: requireUser(caller), formerName: plan.exportedBy };
  const { checklists, targetId, filename, format, hash } = plan;
  const total = checklists.reduce((sum, { items }) => sum + countItems(items), 0);

  const { id, saved } = await write(async (db) => {
    const saved: Saved[] = [];
    let before = 0;
    for (const draft of checklists) {
      const list = await save(draft, targetId, importer, (done) => onProgress?.({ done: before + done, total }));
      saved.push(list);
      before += list.itemIds.size;
      await breathe();
    }
    await linkRuns(db, saved);
    const made: Made = {
      itemCount: total,
      checklistIds: saved.map(({ checklistId }) => checklistId),
      itemIds: targetId ? saved.flatMap(({ itemIds }) => [...itemIds.values()]) : undefined,
    };
    const data = { userId: importer.actor.userId, filename, format, hash, made: JSON.stringify(made) };
    return { ...(await db.import.create({ data, select: { id: true } })), saved };
  });

  for (const { draft, checklistId, itemIds } of saved) {
    draft.stored = { ...draft.stored, id: checklistId };
    for (const [branch, itemId] of itemIds) branch.stored = { ...branch.stored, id: itemId };
  }
  return id;
}
