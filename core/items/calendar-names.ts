import { randomUUID } from 'node:crypto';
import type { Edit } from '@/core/checklists/edit';
import { chunks } from '@/lib/chunks';
import { type Prisma, read, type Row } from '@/lib/database';
import { isUuid } from '@/rules/refs';

// An item has the resource name and UID that a client gave it, or else ones made from its own uid.

const SUFFIX = '.ics';
const AT_ONCE = 500;

export const IDENTITY = { id: true, uid: true, davName: true, davUid: true, version: true } as const;
export type Identity = Pick<Row.Item, keyof typeof IDENTITY>;

export function nameOf({ davName, uid }: Pick<Row.Item, 'davName' | 'uid'>): string {
  return davName ?? uid + SUFFIX;
}

export function uidOf({ davUid, uid }: Pick<Row.Item, 'davUid' | 'uid'>): string {
  return davUid ?? uid;
}

/** One query for each way of being named, since an OR would use neither index. */
async function holders(checklistId: number, column: 'davName' | 'davUid', keys: string[]): Promise<Identity[]> {
  const select = { ...IDENTITY, checklistId: true, deletedAt: true };
  const found: Identity[] = [];
  const find = async (where: Prisma.ItemWhereInput): Promise<void> => {
    const rows = await read((db) => db.item.findMany({ where, select }));
    found.push(...rows.filter((row) => row.checklistId === checklistId && !row.deletedAt));
  };
  for (const some of chunks(keys, AT_ONCE)) {
    await find({ checklistId, [column]: { in: some } });
    const own =
      column === 'davUid' ? some : some.map((key) => (key.endsWith(SUFFIX) ? key.slice(0, -SUFFIX.length) : ''));
    if (own.some(isUuid)) await find({ uid: { in: own.filter(isUuid) }, [column]: null });
  }
  return found;
}

/** The items of an authorized list that go by these resource names. */
export function holdersOfNames(checklistId: number, names: string[]): Promise<Identity[]> {
  return holders(checklistId, 'davName', names);
}

export function holdersOfUids(checklistId: number, uids: string[]): Promise<Identity[]> {
  return holders(checklistId, 'davUid', uids);
}

/** Gives items that are about to join a list a new resource name or UID, where one of its items has theirs. */
export async function yieldTakenNames(edit: Edit, ids: number[]): Promise<void> {
  const { db, checklist } = edit;
  for (const some of chunks(ids, AT_ONCE)) {
    const arriving = await db.item.findMany({ where: { id: { in: some } }, select: IDENTITY });
    const names = new Set((await holdersOfNames(checklist.id, arriving.map(nameOf))).map(nameOf));
    const uids = new Set((await holdersOfUids(checklist.id, arriving.map(uidOf))).map(uidOf));
    for (const item of arriving) {
      const fresh = randomUUID();
      const davName = names.has(nameOf(item)) ? `${fresh}.ics` : undefined;
      const davUid = uids.has(uidOf(item)) ? fresh : undefined;
      if (davName ?? davUid) await db.item.updateMany({ where: { id: item.id }, data: { davName, davUid } });
    }
  }
}
