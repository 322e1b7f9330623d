import { generateKeyBetween } from 'fractional-indexing';
import type { Edit } from '@/core/checklists/edit';
import { MAX_POSITION_LENGTH, placeAt } from '@/rules/order';
import { type Ref, whereRef } from '@/rules/refs';
import type { Row } from '@/lib/database';
import { select } from '@/lib/database/sql';
import { invalid, Refusal } from '@/lib/errors';
import { LIMITS } from '@/lib/limits';
import { lineage } from './family';

type Neighbour = Pick<Row.Item, 'id' | 'parentId' | 'position'>;

export interface Place {
  parentId: number | null;
  position: string;
}

interface Wish {
  /** Absent means the parent of `after`, or the top level. */
  parent?: Ref | null;
  /** Absent means last, and null first. */
  after?: Ref | null;
}

/** An item that already exists, and the levels of sub-items under it. */
interface Mover {
  id: number;
  height: number;
}

async function inThisList(edit: Edit, ref: Ref, pointer: string): Promise<Neighbour> {
  const row = await edit.db.item.findFirst({
    where: { ...whereRef(ref), checklistId: edit.checklist.id, deletedAt: null },
    select: { id: true, parentId: true, position: true },
  });
  if (!row) throw invalid(pointer, 'There is no such item in this list.');
  return row;
}

function conflict(pointer: string, detail: string): Refusal {
  return new Refusal('conflict', detail, { faults: [{ pointer, detail }] });
}

export function tooDeep(): Refusal {
  return invalid('/parent', `Sub-items can go at most ${LIMITS.depth} levels deep.`);
}

async function lastPosition(checklistId: number, parentId: number | null): Promise<string | null> {
  const [last] = await (parentId === null
    ? select<Neighbour>`SELECT position FROM checklistitems WHERE "checklistId" = ${checklistId} AND "parentId" IS NULL
        ORDER BY "checklistId" DESC, "parentId" DESC, position DESC LIMIT 1`
    : select<Neighbour>`SELECT position FROM checklistitems WHERE "checklistId" = ${checklistId} AND "parentId" = ${parentId}
        ORDER BY position DESC LIMIT 1`);
  return last?.position ?? null;
}

/** Siblings in the trash keep their places, so that restoring one never makes a tie. */
export async function positionAmong(
  edit: Edit,
  parentId: number | null,
  after?: Neighbour | null,
  moverId?: number,
): Promise<string> {
  if (after === undefined) return generateKeyBetween(await lastPosition(edit.checklist.id, parentId), null);
  const { item } = edit.db;
  const where = { checklistId: edit.checklist.id, parentId, id: { not: moverId } };
  const columns = { id: true, position: true };
  const orderBy = { position: 'asc' } as const;
  const next = await item.findFirst({
    where: { ...where, position: { gt: after?.position } },
    select: columns,
    orderBy,
  });
  const between = generateKeyBetween(after?.position ?? null, next?.position ?? null);
  if (between.length <= MAX_POSITION_LENGTH) return between;

  const siblings = await item.findMany({ where, select: columns, orderBy });
  const { position, moved } = placeAt(siblings, siblings.findIndex(({ id }) => id === after?.id) + 1);
  for (const { id, position } of moved) await item.updateMany({ where: { id }, data: { position, ...edit.stamp() } });
  return position;
}

export async function findPlace(edit: Edit, wish: Wish, mover?: Mover): Promise<Place> {
  const after = wish.after == null ? wish.after : await inThisList(edit, wish.after, '/after');
  const parent = wish.parent == null ? wish.parent : (await inThisList(edit, wish.parent, '/parent')).id;
  const parentId = parent === undefined ? (after?.parentId ?? null) : parent;
  if (after && after.id === mover?.id) throw conflict('/after', 'An item cannot follow itself.');
  if (after && after.parentId !== parentId) throw invalid('/after', 'That item has another parent.');

  const above = await lineage(edit, parentId);
  if (mover && above.includes(mover.id))
    throw conflict('/parent', 'An item cannot go under itself or one of its sub-items.');
  if (above.length + (mover?.height ?? 0) > LIMITS.depth) throw tooDeep();
  return { parentId, position: await positionAmong(edit, parentId, after, mover?.id) };
}
