import { z } from 'zod';
import { ROLES } from '@/rules/roles';
import type { Edit } from '@/core/checklists/edit';
import { findInbox } from '@/core/checklists/queries';
import type { ItemBranch } from '@/core/items/insert';
import { ACTIONS } from '@/rules/events';
import { breathe } from '@/formats/breathe';
import type { StoredChecklist } from '@/formats/draft';
import { chunks } from '@/lib/chunks';
import { type Importer, ownId } from './branches';

// Puts back what only Ticklist's own export holds.

const ROWS_AT_ONCE = 500;

const detailShape = z
  .object({
    fields: z.array(z.string()),
    text: z.string(),
    notes: z.string(),
    userName: z.string(),
    role: z.enum(ROLES),
    count: z.int(),
  })
  .partial();

function checkedDetail(detail = '{}'): string | undefined {
  try {
    const checked = JSON.stringify(detailShape.parse(JSON.parse(detail)));
    return checked === '{}' ? undefined : checked;
  } catch {
    return undefined;
  }
}

export async function restoreCompletions(
  { db }: Edit,
  made: Map<ItemBranch, number>,
  importer: Importer,
): Promise<void> {
  const rows = [...made].flatMap(([{ stored }, itemId]) =>
    (stored?.completions ?? []).map(({ due, at, userName }) => ({
      itemId,
      userId: ownId(importer, userName),
      due: JSON.stringify(due),
      createdAt: at,
    })),
  );
  for (const data of chunks(rows, ROWS_AT_ONCE)) {
    await db.completion.createMany({ data });
    await breathe();
  }
}

async function restoreActivity(
  { db, checklist }: Edit,
  stored: StoredChecklist,
  made: Map<ItemBranch, number>,
  importer: Importer,
): Promise<void> {
  const known = stored.activity?.filter(({ action }) => ACTIONS.some((name) => name === action)) ?? [];
  if (known.length === 0) return;
  const itemIds = new Map(Array.from(made, ([branch, id]) => [branch.stored?.id, id]));
  const rows = known.map(({ action, at, userName, itemId, subject, detail }) => ({
    checklistId: checklist.id,
    // Anyone can write a file, so it must not be able to put words in another account's mouth.
    userName: ownId(importer, userName)
      ? importer.actor.userName
      : userName && `${userName.replace(/ \(imported\)$/, '')} (imported)`,
    action,
    // No item has id 0: the entry is still about an item, but one that is gone.
    itemId: itemId && (itemIds.get(itemId) ?? 0),
    subject,
    detail: checkedDetail(detail),
    createdAt: at,
  }));
  await db.activity.deleteMany({ where: { checklistId: checklist.id } });
  for (const data of chunks(rows, ROWS_AT_ONCE)) {
    await db.activity.createMany({ data });
    await breathe();
  }
}

/** For a list that this import has just made. */
export async function restoreChecklist(
  edit: Edit,
  stored: StoredChecklist,
  made: Map<ItemBranch, number>,
  importer: Importer,
): Promise<void> {
  const { db, checklist } = edit;
  const { createdAt, deletedAt, inbox } = stored;
  await restoreActivity(edit, stored, made, importer);
  if (createdAt) await db.checklist.update({ where: { id: checklist.id }, data: { createdAt } });
  if (deletedAt) edit.set({ deletedAt });
  else if (inbox && !(await findInbox(importer.actor))) {
    await db.user.update({ where: { id: importer.actor.userId }, data: { inboxId: checklist.id } });
  }
}
