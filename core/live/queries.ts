// Plain SQL, the same on both databases: these run for every event, over as many rows as there are streams.
import { chunks } from '@/lib/chunks';
import { select } from '@/lib/database/sql';
import type { Versions } from './watcher';

const IDS_IN_QUERY = 500;

async function rowsFor<Row>(ids: number[], query: (some: Set<number>) => Promise<Row[]>): Promise<Row[]> {
  let rows: Row[] = [];
  for (const some of chunks(ids, IDS_IN_QUERY)) rows = rows.concat(await query(new Set(some)));
  return rows;
}

export interface Standing {
  version: number;
  trashed: boolean;
  members: Set<number>;
}

/** By list. One that has been deleted for good is missing. */
export async function standingsOf(checklistIds: number[]): Promise<Map<number, Standing>> {
  const rows = await rowsFor<Record<'id' | 'version' | 'trashed' | 'member', number>>(
    checklistIds,
    (ids) => select`
      SELECT c.id, c.version, c."deletedAt" IS NOT NULL AS trashed, m."userId" AS member
      FROM checklists c JOIN members m ON m."checklistId" = c.id WHERE c.id IN (${ids})`,
  );
  const standings = new Map<number, Standing>();
  for (const { id, version, trashed, member } of rows) {
    const standing = standings.get(id) ?? {
      version,
      trashed: Boolean(trashed),
      members: new Set(),
    };
    standings.set(id, standing);
    standing.members.add(member);
  }
  return standings;
}

/** By account, the lists that it can see. */
export async function versionsOf(userIds: number[]): Promise<Map<number, Versions>> {
  const rows = await rowsFor<Record<'id' | 'version' | 'member', number>>(
    userIds,
    (ids) => select`
      SELECT c.id, c.version, m."userId" AS member FROM members m JOIN checklists c ON c.id = m."checklistId"
      WHERE m."userId" IN (${ids}) AND c."deletedAt" IS NULL`,
  );
  const versions = new Map(userIds.map((userId): [number, Versions] => [userId, new Map<number, number>()]));
  for (const { id, version, member } of rows) versions.get(member)?.set(id, version);
  return versions;
}

/** By account, its own version. */
export async function accountVersionsOf(userIds: number[]): Promise<Map<number, number>> {
  const rows = await rowsFor<Record<'id' | 'version', number>>(
    userIds,
    (ids) => select`SELECT id, version FROM users WHERE id IN (${ids})`,
  );
  return new Map(rows.map(({ id, version }) => [id, version]));
}

function byAccount(rows: { member: number; mark: string }[]): Map<number, string> {
  return new Map(rows.map(({ member, mark }) => [member, mark]));
}

/** By account, `markOf` the lists that it can see now, so that a poll reads a row an account and not a row a list. */
export async function listMarksOf(userIds: number[]): Promise<Map<number, string>> {
  return byAccount(
    await rowsFor(
      userIds,
      (ids) => select`
        SELECT m."userId" AS member, COUNT(*) || ' ' || SUM(c.id) || ' ' || SUM(c.version) AS mark
        FROM members m JOIN checklists c ON c.id = m."checklistId"
        WHERE m."userId" IN (${ids}) AND c."deletedAt" IS NULL GROUP BY m."userId"`,
    ),
  );
}

/** By account, a value that changes when it gets a notice. */
export async function noticeMarksOf(userIds: number[]): Promise<Map<number, string>> {
  return byAccount(
    await rowsFor(
      userIds,
      (ids) => select`
        SELECT "userId" AS member, COUNT(*) || ' ' || MAX(id) AS mark
        FROM notices WHERE "userId" IN (${ids}) GROUP BY "userId"`,
    ),
  );
}
