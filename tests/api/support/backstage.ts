import Database from 'better-sqlite3';
import pg from 'pg';
import { afterAll } from 'vitest';

/** What even a refused request may write: failed sign-ins and values made on first use. Jobs drain by themselves. */
const BOOKKEEPING = /^(_prisma|sqlite_|saved_|signinfailures|settings|jobs)/;

async function connect(url) {
  if (url.startsWith('file:')) {
    const db = new Database(url.slice('file:'.length));
    db.exec('PRAGMA foreign_keys = OFF; PRAGMA synchronous = OFF');
    afterAll(() => void db.close());
    return {
      tables: `SELECT name FROM sqlite_master WHERE type = 'table'`,
      begin: 'BEGIN IMMEDIATE',
      run: async (sql) => void db.exec(sql),
      read: async (queries): Promise<any[][]> => queries.map((sql) => db.prepare(sql).all()),
    };
  }
  const db = new pg.Client(url);
  await db.connect();
  await db.query('SET session_replication_role = replica');
  afterAll(() => db.end());
  return {
    tables: `SELECT tablename AS name FROM pg_tables WHERE schemaname = 'public'`,
    begin: 'BEGIN',
    run: async (sql) => void (await db.query(sql)),
    read: async (queries): Promise<any[][]> => [await db.query(queries.join(';'))].flat().map(({ rows }) => rows),
  };
}

/** Saves the database as it is now, behind the server's back, to compare with it and to return to it. */
export async function backstage(url) {
  const { tables, begin, run, read } = await connect(url);
  const [found] = await read([tables]);
  const names = found.map(({ name }) => name).filter((name) => !BOOKKEEPING.test(name));
  await run(names.map((name) => `CREATE TEMPORARY TABLE saved_${name} AS SELECT * FROM ${name}`).join(';'));

  async function rows() {
    const all = await read(names.map((name) => `SELECT * FROM ${name}`));
    const lineOf = (name, { lastUsedAt, lastSeenAt, ...row }) => `${name} ${JSON.stringify(row)}`;
    return new Set(names.flatMap((name, index) => all[index].map((row) => lineOf(name, row))));
  }
  const saved = await rows();

  const parsed = (lines: string[]) =>
    lines.map((line) => ({ table: line.split(' ', 1)[0], row: JSON.parse(line.slice(line.indexOf(' '))) }));

  return {
    saved: parsed([...saved]),
    /** A row that has changed is in both. */
    async differences() {
      const now = await rows();
      const onlyIn = (one, other) => parsed([...one].filter((row) => !other.has(row)));
      return { come: onlyIn(now, saved), gone: onlyIn(saved, now) };
    },
    /** The rows that have come or gone. */
    async changes() {
      const now = await rows();
      return [...now, ...saved].filter((row) => now.has(row) !== saved.has(row));
    },
    /** The lists whose totals, versions or parents disagree with their items. */
    async inconsistent() {
      const live = 'FROM checklistitems i WHERE i."checklistId" = c.id AND i."deletedAt" IS NULL';
      const parent =
        'SELECT 1 FROM checklistitems p WHERE p.id = i."parentId" AND p."checklistId" = c.id AND p."deletedAt" IS NULL';
      const [lists] = await read([
        `SELECT id FROM checklists c WHERE "itemCount" <> (SELECT count(*) ${live})
          OR "finishedCount" <> (SELECT count(*) ${live} AND finished)
          OR EXISTS (SELECT 1 ${live} AND (i.version > c.version OR (i."parentId" IS NOT NULL AND NOT EXISTS (${parent}))))
          OR NOT EXISTS (SELECT 1 FROM members m WHERE m."checklistId" = c.id AND role = 'owner')`,
      ]);
      return lists;
    },
    restore() {
      const copies = names.map((name) => `DELETE FROM ${name}; INSERT INTO ${name} SELECT * FROM saved_${name}`);
      return run([begin, ...copies, 'DELETE FROM signinfailures', 'COMMIT'].join(';'));
    },
  };
}
