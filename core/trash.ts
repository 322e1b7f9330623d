import { read, write } from '@/lib/database';
import { Refusal } from '@/lib/errors';
import { type Actor, requireAccount } from './actor';
import { authorize, noSuchChecklist, visibleChecklist } from './checklists/access';
import type { Checklist } from './checklists/checklist';
import { Edit } from './checklists/edit';
import { listChecklists } from './checklists/queries';
import { noSuchItem, visibleItem } from './items/access';
import { descendants, idsOf } from './items/family';
import type { Item } from './items/item';
import { toItem } from './items/rows';
import type { Ref } from './refs';

export interface Trash {
  checklists: Checklist[];
  /** Newest first, without sub-items that were deleted with their parent. */
  items: (Item & { checklistTitle: string })[];
  more: boolean;
}

/** What the actor could restore. */
export async function listTrash(actor: Actor, { limit = 200, offset = 0 } = {}): Promise<Trash> {
  requireAccount(actor, 'read');
  const all = await listChecklists(actor, { where: { deletedAt: undefined } });
  const editable = new Map(
    all.filter((list) => !list.deletedAt && list.role !== 'viewer').map((list) => [list.id, list.title]),
  );
  const rows = await read((db) =>
    db.item.findMany({
      where: { checklistId: { in: [...editable.keys()] }, deletedAt: { not: null } },
      include: { parent: { select: { deletedAt: true } } },
      orderBy: [{ deletedAt: 'desc' }, { id: 'asc' }],
      skip: offset,
      take: limit + 1,
    }),
  );
  return {
    checklists: all.filter((list) => list.deletedAt && list.role === 'owner'),
    items: rows
      .slice(0, limit)
      .filter((row) => row.parent?.deletedAt?.getTime() !== row.deletedAt?.getTime())
      .map((row) => ({ ...toItem(actor, row), checklistTitle: editable.get(row.checklistId) ?? '' })),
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
    const below = await descendants(new Edit(db, actor, checklist), item.id, { deletedAt: item.deletedAt });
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
