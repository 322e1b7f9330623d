import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3';
import Database from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { afterCommit, database, lock, read, snapshot, write } from '@/lib/database';
import { insertRow, select, updateRow } from '@/lib/database/sql';
import { migrateSqlite } from '@/lib/database/sqlite/migrate';
import { PrismaClient } from '@/prisma/generated/sqlite/client';
import { newDatabase } from '../support/databases';
import { onPostgres, useDatabase } from '../support/suite';

// Far from UTC, where a time that is read or written in the machine's zone shows.
process.env.TZ = 'Pacific/Auckland';
const url = await useDatabase();

const put = (db, name) => db.setting.create({ data: { name, value: '' } });
const has = async (db, name) => (await db.setting.count({ where: { name } })) === 1;
const stored = (name) => read((db) => has(db, name));

function signal() {
  let give;
  const given = new Promise<void>((resolve) => (give = resolve));
  return { give, given };
}

/** Opens a transaction that inserts `doomed`, and gives the function that rolls it back. */
async function doomedTransaction(transact) {
  const [inserted, released] = [signal(), signal()];
  const failed = transact(async (db) => {
    await put(db, 'doomed');
    inserted.give();
    await released.given;
    throw new Error('roll back');
  }).catch(() => {});
  await inserted.given;
  return () => (released.give(), failed);
}

test('a write beside a transaction that rolls back is kept, and reads never see that transaction', async () => {
  const rollBack = await doomedTransaction(write);
  const acknowledged = write((db) => put(db, 'kept'));
  expect(await stored('doomed')).toBe(false);
  await rollBack();
  await acknowledged;
  expect([await stored('kept'), await stored('doomed')]).toEqual([true, false]);
});

test('of writes that are sent together, only the one that fails is undone', async () => {
  const committed: string[] = [];
  const results = await Promise.allSettled(
    ['before', 'failing', 'after'].map((name) =>
      write(async (db) => {
        await put(db, name);
        afterCommit(() => committed.push(name));
        if (name === 'failing') await put(db, name);
      }),
    ),
  );
  expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
  expect([await stored('before'), await stored('failing'), await stored('after')]).toEqual([true, false, true]);
  expect(committed.sort()).toEqual(['after', 'before']);
});

test('a write inside a write shares its fate', async () => {
  const outer = write(async () => {
    await write((db) => put(db, 'inner'));
    expect(await stored('inner')).toBe(true);
    throw new Error('no');
  });
  await expect(outer).rejects.toThrow('no');
  expect(await stored('inner')).toBe(false);
});

test('a snapshot stays at its moment while plain reads move on', async () => {
  const [opened, written] = [signal(), signal()];
  const seen = snapshot(async () => {
    await stored('later');
    opened.give();
    await written.given;
    return stored('later');
  });
  await opened.given;
  await write((db) => put(db, 'later'));
  expect(await stored('later')).toBe(true);
  written.give();
  expect(await seen).toBe(false);
});

test('plain SQL and Prisma read what the other wrote, and plain SQL too writes only in a transaction', async () => {
  const data = {
    title: 'Why? “$1”',
    archived: true,
    version: 3,
    createdAt: new Date(1e12),
    updatedAt: new Date(2e12 + 1),
  };
  const plain = await write(() => insertRow('checklists', { ...data, uid: 'plain' }, '*'));
  const modelled = await write((db) => db.checklist.create({ data: { ...data, uid: 'modelled' } }));
  expect(plain).toEqual({ ...modelled, id: plain.id, uid: 'plain' });
  expect(await read((db) => db.checklist.findMany({ where: data, orderBy: { id: 'asc' } }))).toEqual([plain, modelled]);
  expect(await select`SELECT * FROM checklists WHERE "updatedAt" = ${data.updatedAt} ORDER BY id`).toEqual([
    plain,
    modelled,
  ]);
  await expect(updateRow('checklists', plain.id, { title: 'stray' })).rejects.toThrow('needs a write');
});

test('plain SQL is refused once its transaction has ended, and is not committed by itself', async () => {
  let late;
  await (await database()).write(async (_db, sql) => void (late = sql));
  await expect(late(`INSERT INTO settings VALUES ('late', '')`, [])).rejects.toThrow('has ended');
  expect(await stored('late')).toBe(false);
});

test('of many transactions at once, plain SQL and Prisma are each time in the same one', async () => {
  const both = (n) =>
    write(async (db) => {
      await put(db, `both ${n}`);
      await insertRow(
        'checklists',
        { uid: `both ${n}`, title: 'Both', createdAt: new Date(), updatedAt: new Date() },
        'id',
      );
      expect(await select`SELECT name FROM settings WHERE name = ${`both ${n}`}`).toHaveLength(1);
      if (n % 2) throw new Error('roll back');
    });
  await Promise.allSettled(Array.from({ length: 30 }, (_, n) => both(n)));
  const kept = await read((db) => db.checklist.findMany({ where: { title: 'Both' } }));
  expect(kept.map(({ uid }) => Number(uid.slice(5))).sort((a, b) => a - b)).toEqual(
    Array.from({ length: 15 }, (_, n) => 2 * n),
  );
});

test('however many writes are waiting their turn, reads go on', async () => {
  const [held, released] = [signal(), signal()];
  const writes = Array.from({ length: 30 }, () =>
    write(async () => {
      await lock('busy');
      held.give();
      await released.given;
    }),
  );
  await held.given;
  try {
    expect([await stored('absent'), await snapshot((db) => has(db, 'absent'))]).toEqual([false, false]);
  } finally {
    released.give();
  }
  await Promise.all(writes);
});

describe.skipIf(onPostgres)('on SQLite', () => {
  test('Prisma’s adapter by itself loses an acknowledged write, which is why it is wrapped', async () => {
    const file = (await newDatabase()).slice('file:'.length);
    await migrateSqlite(file);
    const stock = new PrismaClient({ adapter: new PrismaBetterSqlite3({ url: file }) });
    const rollBack = await doomedTransaction((work) => stock.$transaction(work, { timeout: 60_000 }));
    await put(stock, 'acknowledged');
    expect(await has(stock, 'doomed')).toBe(true);
    await rollBack();
    expect(await has(stock, 'acknowledged')).toBe(false);
    await stock.$disconnect();
  });

  test('nothing can write outside the queue', async () => {
    await expect(read((db) => put(db, 'stray'))).rejects.toThrow(/readonly/);
  });

  test('commits are synced in full', async () => {
    const [{ synchronous }] = await write((db): Promise<any> => db.$queryRawUnsafe('PRAGMA synchronous'));
    expect(Number(synchronous)).toBe(2);
  });

  test('when one write brings down the whole transaction, the others are still committed', async () => {
    const results = await Promise.allSettled([
      write((db) => put(db, 'first')),
      write((db) => db.$executeRawUnsafe(`INSERT OR ROLLBACK INTO settings VALUES ('first', '')`)),
      write((db) => put(db, 'last')),
    ]);
    expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
    expect([await stored('first'), await stored('last')]).toEqual([true, true]);
  });

  test('a write waits for another process’s lock, and reads go on meanwhile', async () => {
    await stored('open');
    const other = new Database(url.slice('file:'.length));
    other.exec(`BEGIN IMMEDIATE; INSERT INTO settings VALUES ('theirs', '')`);
    const ours = write(async (db) => [await has(db, 'theirs'), await put(db, 'ours')]);
    for (let turn = 0; turn < 5; turn++) await new Promise(setImmediate);
    expect(await stored('ours')).toBe(false);
    other.exec('COMMIT').close();
    expect((await ours)[0]).toBe(true);
  });
});
