import { type Actor, requireAccount, requireUser, requireWritable } from '@/core/actor';
import { lockChecklists, visibleChecklist } from '@/core/checklists/access';
import { type Edit, editChecklist } from '@/core/checklists/edit';
import { recordDeparture, updateItems } from '@/core/items/family';
import { deleteChecklist } from '@/core/operations/perform';
import { breathe } from '@/formats/breathe';
import type { ImportFormat } from '@/formats/names';
import { chunks } from '@/lib/chunks';
import { lock, read, type Row, write } from '@/lib/database';
import { Refusal } from '@/lib/errors';
import { t } from '@/lib/messages';
import { idsOf, inDisplayOrder } from '@/rules/items/tree';
import { safeId } from '@/rules/refs';

export interface Made {
  itemCount: number;
  checklistIds: number[];
  /** Set when the items were added to a list that was there before. */
  itemIds?: number[];
}

export interface PastImport extends Made, Pick<Row.Import, 'id' | 'filename' | 'createdAt' | 'undoneAt'> {
  format: ImportFormat;
}

function toPastImport({ id, filename, format, createdAt, undoneAt, made }: Row.Import): PastImport {
  return { id, filename, format: format as ImportFormat, createdAt, undoneAt, ...(JSON.parse(made) as Made) };
}

/** Newest first. */
export async function listImports(actor: Actor, limit: number): Promise<PastImport[]> {
  const { userId } = requireAccount(actor, 'read');
  return (await read((db) => db.import.findMany({ where: { userId }, orderBy: { id: 'desc' }, take: limit }))).map(
    toPastImport,
  );
}

export async function getImport(actor: Actor, id: number): Promise<PastImport> {
  const { userId, onlyChecklistId } = requireUser(actor);
  const row = await read((db) => db.import.findFirst({ where: { id: safeId(id), userId } }));
  const found = row && toPastImport(row);
  if (found && (onlyChecklistId === null || (found.itemIds && found.checklistIds[0] === onlyChecklistId))) return found;
  throw new Refusal('not-found', 'Import.noSuch');
}

/** Those that are still in the list, with any sub-items that they have been given since. */
async function trashImported(edit: Edit, itemIds: number[]): Promise<void> {
  const select = { id: true, parentId: true, position: true, uid: true, davName: true, finished: true };
  const items = await edit.db.item.findMany({ where: { checklistId: edit.checklist.id, deletedAt: null }, select });
  const ids = new Set(itemIds);
  const leaving = inDisplayOrder(items).filter(
    ({ id, parentId }) => (ids.has(id) || ids.has(parentId ?? 0)) && ids.add(id),
  );
  for (const some of chunks(leaving, 1000)) {
    await updateItems(edit, idsOf(some), { deletedAt: edit.now });
    await recordDeparture(edit, some);
    await breathe();
  }
  const [first] = leaving;
  if (first)
    edit.record('deleted', {
      id: first.id,
      text: t('Import.undoneItems', { count: leaving.length }),
    });
}

/** Moves what an import made to the trash, so that changes made since are not lost. A second undo changes nothing. */
export function undoImport(actor: Actor, id: number): Promise<void> {
  requireWritable(actor);
  return write(async (db) => {
    await lock(`import ${id}`);
    const { undoneAt, checklistIds, itemIds } = await getImport(actor, id);
    if (undoneAt) return;
    await lockChecklists(checklistIds);
    for (const checklistId of checklistIds) {
      const checklist = await visibleChecklist(actor, checklistId);
      if (!checklist || checklist.deletedAt) continue;
      if (itemIds) await editChecklist(actor, checklistId, 'edit', (edit) => trashImported(edit, itemIds));
      else if (checklist.role === 'owner') await deleteChecklist(actor, checklistId);
      await breathe();
    }
    await db.import.update({ where: { id }, data: { undoneAt: new Date() } });
  });
}
