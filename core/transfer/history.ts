import { z } from 'zod';
import type { Edit } from '@/core/checklists/edit';
import { findInbox } from '@/core/checklists/queries';
import type { ItemBranch } from '@/core/items/drafts';
import { breathe } from '@/formats/breathe';
import type { StoredChecklist } from '@/formats/draft';
import { chunks } from '@/lib/chunks';
import { type EventSubject, showsInActivity } from '@/rules/events';
import { ROLES } from '@/rules/roles';
import { type Importer, ownId } from './branches';

// Puts back what only Ticklist's own export holds.

const ROWS_AT_ONCE = 500;

const SUBJECT_KINDS: Record<string, EventSubject['kind']> = {
  shared: 'member',
  'role-changed': 'member',
  removed: 'member',
  left: 'member',
  'link-made': 'link',
  'link-revoked': 'link',
};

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
  { db, checklist, now }: Edit,
  stored: StoredChecklist,
  made: Map<ItemBranch, number>,
  importer: Importer,
): Promise<void> {
  const known = stored.activity?.filter(({ action }) => showsInActivity(action)) ?? [];
  if (known.length === 0) return;
  const itemIds = new Map(Array.from(made, ([branch, id]) => [branch.stored?.id, id]));
  const rows = known.map(({ action, at, userName, itemId, subject, detail }) => ({
    checklistId: checklist.id,
    userId: ownId(importer, userName),
    // Anyone can write a file, so it must not be able to put words in another account's mouth.
    userName: ownId(importer, userName)
      ? importer.actor.userName
      : userName && `${userName.replace(/ \(imported\)$/, '')} (imported)`,
    action,
    // No item has id 0: the entry is still about an item, but one that is gone.
    subjectId: itemId && (itemIds.get(itemId) ?? 0),
    subjectKind: itemId === undefined ? (SUBJECT_KINDS[action] ?? 'list') : 'item',
    subjectText: subject,
    detail: checkedDetail(detail),
    shown: true,
    doneAt: at,
    recordedAt: now,
  }));
  // The history says who first made the list.
  await db.event.updateMany({ where: { checklistId: checklist.id }, data: { shown: false } });
  for (const data of chunks(rows, ROWS_AT_ONCE)) {
    await db.event.createMany({ data });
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
  else if (inbox && !checklist.archived && !checklist.template && !(await findInbox(importer.actor))) {
    await db.user.update({ where: { id: importer.actor.userId }, data: { inboxId: checklist.id } });
  }
}
