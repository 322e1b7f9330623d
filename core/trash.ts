import { type Prisma, type Row, write } from '@/lib/database';
import { select } from '@/lib/database/sql';
import { Refusal } from '@/lib/errors';
import type { Item } from '@/rules/items/item';
import { noSuchChecklist, noSuchItem } from '@/rules/operations/finding';
import type { Ref } from '@/rules/refs';
import { raiseAccountVersion } from './account-version';
import { type Actor, requireAccount } from './actor';
import { authorize, type Checklist, visibleChecklist } from './checklists/access';
import { applyEdit, editEach } from './checklists/edit';
import { listChecklists } from './checklists/queries';
import { visibleItem } from './items/access';
import { toItem } from './items/rows';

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
  return new Refusal('conflict', 'Trash.notInTrash');
}

/** Deletes lists for good, which the caller has authorized. Of each one's log, only the event that says so is left. */
export function purgeChecklists(actor: Actor | null, where: Prisma.ChecklistWhereInput): Promise<void> {
  return write(async (db) => {
    const purged = await editEach(actor, where, async (edit) => {
      await db.event.deleteMany({ where: { checklistId: edit.checklist.id } });
      edit.record('purged');
    });
    if (purged.length === 0) return;
    const ids = { in: purged };
    await editEach(actor, { templateId: ids, id: { notIn: purged } }, (edit) => {
      edit.set({ templateId: null });
      edit.record('detached');
    });
    const members = await db.member.findMany({ where: { checklistId: ids }, select: { userId: true } });
    await raiseAccountVersion([...new Set(members.map(({ userId }) => userId))], 'order');
    await db.checklist.deleteMany({ where: { id: ids } });
  });
}

/** Deletes for good the lists and items whose time of deletion matches, within lists that the caller has authorized. */
export function purgeTrash(
  actor: Actor | null,
  within: Prisma.ChecklistWhereInput,
  deletedAt: Prisma.DateTimeNullableFilter,
): Promise<void> {
  return write(async (db) => {
    await purgeChecklists(actor, { ...within, deletedAt });
    await editEach(actor, { ...within, items: { some: { deletedAt } } }, async (edit) => {
      const { count } = await db.item.deleteMany({ where: { checklistId: edit.checklist.id, deletedAt } });
      edit.record('purged', { kind: 'item' }, { count });
    });
  });
}

export function purgeChecklist(actor: Actor, ref: Ref): Promise<void> {
  return write(async () => {
    const checklist = await visibleChecklist(actor, ref);
    if (!checklist) throw noSuchChecklist();
    authorize(actor, checklist, 'own');
    if (!checklist.deletedAt) throw notInTrash();
    await purgeChecklists(actor, { id: checklist.id });
  });
}

export function purgeItem(actor: Actor, ref: Ref): Promise<void> {
  return write(async (db) => {
    const located = await visibleItem(actor, ref);
    if (!located) throw noSuchItem();
    const { item, checklist } = located;
    authorize(actor, checklist, 'edit');
    if (!item.deletedAt) throw notInTrash();
    await applyEdit(actor, checklist, async (edit) => {
      for (let ids = [item.id]; ids.length > 0;) {
        const where = { parentId: { in: ids }, deletedAt: item.deletedAt };
        const below = await db.item.findMany({ where, select: { id: true } });
        await db.item.deleteMany({ where: { id: { in: ids } } });
        ids = below.map(({ id }) => id);
      }
      edit.record('purged', { id: item.id });
    });
  });
}

/** Only in lists that the actor owns, so that it does not take away what others might restore in theirs. */
export function emptyTrash(actor: Actor): Promise<void> {
  const { userId } = requireAccount(actor, 'write');
  return purgeTrash(actor, { members: { some: { userId, role: 'owner' } } }, { not: null });
}
