import { type Row, write } from '@/lib/database';
import { select } from '@/lib/database/sql';
import { Refusal } from '@/lib/errors';
import { type Actor, requireAccount } from './actor';
import { noSuchChecklist, noSuchItem } from '@/rules/finding';
import { authorize, type Checklist, visibleChecklist } from './checklists/access';
import { listChecklists } from './checklists/queries';
import { visibleItem } from './items/access';
import { Edit } from './checklists/edit';
import { applyWithin } from './operations/workspace';
import { descendants, idsOf } from '@/rules/items/family';
import type { Item } from '@/rules/items/item';
import { toItem } from './items/rows';
import type { Ref } from '@/rules/refs';

export interface Trash {
  checklists: Checklist[];
  /** Newest first, without sub-items that were deleted with their parent. */
  items: (Item & { checklistTitle: string })[];
  more: boolean;
}

/** What the actor could restore. */
export async function listTrash(actor: Actor, { limit = 200, offset = 0 } = {}): Promise<Trash> {
  const { userId } = requireAccount(actor, 'read');
  const lists = await listChecklists(actor, { where: { deletedAt: { not: null } } });
  // Prisma cannot compare a row with its parent.
  const rows = await select<Row.Item & { checklistTitle: string }>`
    SELECT i.*, c.title AS "checklistTitle" FROM members m
    JOIN checklists c ON c.id = m."checklistId" JOIN checklistitems i ON i."checklistId" = c.id
    WHERE m."userId" = ${userId} AND m.role <> 'viewer' AND c."deletedAt" IS NULL AND i."deletedAt" IS NOT NULL
      AND NOT EXISTS (SELECT 1 FROM checklistitems p WHERE p.id = i."parentId" AND p."deletedAt" = i."deletedAt")
    ORDER BY i."deletedAt" DESC, i.id LIMIT ${limit + 1} OFFSET ${offset}`;
  return {
    checklists: lists.filter(({ role }) => role === 'owner'),
    items: rows.slice(0, limit).map((row) => ({ ...toItem(actor, row), checklistTitle: row.checklistTitle })),
    more: rows.length > limit,
  };
}

function notInTrash(): Refusal {
  return new Refusal('conflict', 'Only what is in the trash can be deleted for good.');
}

export function purgeChecklist(actor: Actor, ref: Ref): Promise<void> {
  return write(async (db) => {
    const checklist = await visibleChecklist(actor, ref);
    if (!checklist) throw noSuchChecklist();
    authorize(actor, checklist, 'own');
    if (!checklist.deletedAt) throw notInTrash();
    await db.checklist.delete({ where: { id: checklist.id } });
  });
}

export function purgeItem(actor: Actor, ref: Ref): Promise<void> {
  return write(async (db) => {
    const located = await visibleItem(actor, ref);
    if (!located) throw noSuchItem();
    const { item, checklist } = located;
    authorize(actor, checklist, 'edit');
    if (!item.deletedAt) throw notInTrash();
    const below = await applyWithin(new Edit(db, actor, checklist), actor, descendants(item, item.deletedAt));
    await db.item.deleteMany({ where: { id: { in: idsOf([item, ...below.flat()]) } } });
  });
}

/** Only in lists that the actor owns, so that it does not take away what others might restore in theirs. */
export function emptyTrash(actor: Actor): Promise<void> {
  const { userId } = requireAccount(actor, 'write');
  return write(async (db) => {
    const owned = await db.member.findMany({ where: { userId, role: 'owner' }, select: { checklistId: true } });
    const ids = { in: owned.map(({ checklistId }) => checklistId) };
    await db.item.deleteMany({ where: { checklistId: ids, deletedAt: { not: null } } });
    await db.checklist.deleteMany({ where: { id: ids, deletedAt: { not: null } } });
  });
}
