// Reads and writes of many items of one locked list, which keep its totals and tombstones right.
import { userIdOf } from '@/core/actor';
import type { Edit } from '@/core/checklists/edit';
import { chunks } from '@/lib/chunks';
import type { Prisma, Row } from '@/lib/database';
import { select } from '@/lib/database/sql';
import type { PastTick } from '@/rules/events';
import { idsOf } from '@/rules/items/tree';
import type { Relative, SiblingRange } from '@/rules/operations/workspace';
import { yieldTakenNames } from './calendar-names';

/** Well under either database's limit on parameters. */
export const IDS_AT_ONCE = 5000;

export const RELATIVE = {
  id: true,
  uid: true,
  parentId: true,
  position: true,
  finished: true,
  finishedAt: true,
  finishedById: true,
  assigneeId: true,
} as const;

type Traveller = Pick<Row.Item, 'id' | 'uid' | 'davName' | 'finished'>;

async function inChunks<T>(ids: number[], load: (some: { in: number[] }) => Promise<T[]>): Promise<T[]> {
  let all: T[] = [];
  for (const some of chunks(ids, IDS_AT_ONCE)) all = all.concat(await load({ in: some }));
  return all;
}

export function children({ db, checklist }: Edit, parentIds: number[], deletedAt: Date | null): Promise<Relative[]> {
  const where = { checklistId: checklist.id, deletedAt };
  return inChunks(parentIds, (parentId) => db.item.findMany({ where: { ...where, parentId }, select: RELATIVE }));
}

export function siblings({ db, checklist }: Edit, parentId: number | null, range: SiblingRange): Promise<Relative[]> {
  const { after, before, at, live, finished, take } = range;
  const position = { gt: after, lt: before, equals: at };
  return db.item.findMany({
    where: { checklistId: checklist.id, parentId, position, finished, deletedAt: live ? null : undefined },
    orderBy: { position: before === undefined ? 'asc' : 'desc' },
    select: RELATIVE,
    take,
  });
}

export async function lastPosition({ checklist: { id } }: Edit, parentId: number | null): Promise<string | null> {
  const [last] = await (parentId === null
    ? select<Relative>`SELECT position FROM checklistitems WHERE "checklistId" = ${id} AND "parentId" IS NULL
        ORDER BY "checklistId" DESC, "parentId" DESC, position DESC LIMIT 1`
    : select<Relative>`SELECT position FROM checklistitems WHERE "checklistId" = ${id} AND "parentId" = ${parentId}
        ORDER BY position DESC LIMIT 1`);
  return last?.position ?? null;
}

export function countFinished(items: { finished: boolean }[]): number {
  return items.filter(({ finished }) => finished).length;
}

/** Writes the same columns to many items, with the edit's version. Returns how many matched. */
export async function updateItems(
  edit: Edit,
  ids: number[],
  data: Prisma.ItemUncheckedUpdateManyInput,
  where?: Prisma.ItemWhereInput,
): Promise<number> {
  let total = 0;
  for (const some of chunks(ids, IDS_AT_ONCE)) {
    total += (
      await edit.db.item.updateMany({ where: { ...where, id: { in: some } }, data: { ...data, ...edit.stamp() } })
    ).count;
  }
  return total;
}

export async function setFinished(edit: Edit, ids: number[], finished: boolean): Promise<void> {
  const finishedById = finished && edit.actor ? userIdOf(edit.actor) : null;
  const data = { finished, finishedAt: finished ? edit.now : null, finishedById };
  const where = { finished: !finished, deletedAt: null, checklistId: edit.checklist.id };
  edit.count(0, (finished ? 1 : -1) * (await updateItems(edit, ids, data, where)));
}

/** One who is no longer a member is not named. */
export async function restoreTicks(edit: Edit, ticks: PastTick[]): Promise<void> {
  const checklistId = edit.checklist.id;
  const members = ticks.length > 0 ? await edit.db.member.findMany({ where: { checklistId } }) : [];
  const together = new Map<string, PastTick[]>();
  for (const tick of ticks) {
    const key = `${tick.at} ${tick.by}`;
    if (!together.get(key)?.push(tick)) together.set(key, [tick]);
  }
  for (const group of together.values()) {
    const [{ at, by } = {}] = group;
    const finishedById = members.find(({ userId }) => userId === by)?.userId ?? null;
    const data = { finished: true, finishedAt: at ? new Date(at) : null, finishedById };
    edit.count(0, await updateItems(edit, idsOf(group), data, { checklistId, finished: false, deletedAt: null }));
  }
}

function travellers({ db }: Edit, ids: number[]): Promise<Traveller[]> {
  const select = { id: true, uid: true, davName: true, finished: true };
  return inChunks(ids, (id) => db.item.findMany({ where: { id }, select }));
}

/** Takes items out of the list's totals, and leaves tombstones for clients that are catching up. */
export async function recordDeparture(edit: Edit, items: Traveller[]): Promise<void> {
  edit.count(-items.length, -countFinished(items));
  await edit.bury('items', items);
}

async function recordArrival(edit: Edit, items: Traveller[]): Promise<void> {
  edit.count(items.length, countFinished(items));
  await edit.unbury('items', idsOf(items));
  await yieldTakenNames(edit, idsOf(items));
}

export async function setTrashed(edit: Edit, ids: number[], trashed: boolean): Promise<void> {
  await (trashed ? recordDeparture : recordArrival)(edit, await travellers(edit, ids));
  await updateItems(edit, ids, { deletedAt: trashed ? edit.now : null });
}

export async function transfer(from: Edit, to: Edit, ids: number[]): Promise<void> {
  const items = await travellers(from, ids);
  await recordDeparture(from, items);
  await recordArrival(to, items);
  await updateItems(to, ids, { checklistId: to.checklist.id });
}
