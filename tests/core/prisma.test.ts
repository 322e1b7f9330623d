// What lib/database/prisma relies on, checked against the installed Prisma. After an upgrade, a failure here says what moved.
import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3';
import { PrismaPg } from '@prisma/adapter-pg';
import Database from 'better-sqlite3';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { database, write } from '@/lib/database';
import { LEDGER, ledgerSql, MIGRATION_LOCK, spellInstant } from '@/lib/database/prisma/conventions';
import { codesOf, isUnreachable, lostRace } from '@/lib/database/prisma/errors';
import { query } from '../support/databases';
import { freePort } from '../support/ports';
import { ROOT } from '../support/server';
import { onPostgres, useDatabase } from '../support/suite';

const url = await useDatabase();
await database();

test('no other part of the product reaches into Prisma', () => {
  const sources = ['app', 'components', 'core', 'formats', 'lib', 'protocols', 'rules', 'server', 'sync']
    .flatMap((top) => readdirSync(join(ROOT, top), { recursive: true }).map((path) => `${top}/${path}`))
    .filter((path) => /\.tsx?$/.test(path));
  const reaches = /from '@prisma\/|_prisma_|\$(query|execute)Raw|'Z', '\+00:00'|driverAdapterError|\bP[12]\d{3}\b/;
  expect(sources.filter((path) => reaches.test(readFileSync(join(ROOT, path), 'utf8'))).sort()).toEqual(
    ['conventions', 'errors', 'postgres', 'sqlite'].map((name) => `lib/database/prisma/${name}.ts`),
  );
});

test('the schema engine has our ledger of migrations, and takes our lock', () => {
  const engine = readFileSync(join(ROOT, 'node_modules/@prisma/schema-engine-wasm/schema_engine_bg.wasm'), 'latin1');
  const columnsIn = (sql) => [...sql.matchAll(/^ +"?(\w+)"? +(\w+)/gm)].map(([, name, type]) => `${name} ${type}`);
  const [theirs] = /^ +id +VARCHAR\(36\).*\n( +\w+ .*\n)+/m.exec(engine) ?? [''];
  expect(columnsIn(theirs)).toEqual(columnsIn(ledgerSql('TIMESTAMPTZ')));
  expect([engine.includes(LEDGER), engine.includes(`advisory_lock(${MIGRATION_LOCK})`)]).toEqual([true, true]);
});

test('the driver’s own code can be found in an error of Prisma’s', async () => {
  const data = { name: 'twice', value: '' };
  const error = await write((db) => db.setting.createMany({ data: [data, data] })).catch((thrown) => thrown);
  expect(codesOf(error)).toContainEqual(expect.stringMatching(onPostgres ? /^23505$/ : /^SQLITE_CONSTRAINT/));
  expect([lostRace(error), isUnreachable(error)]).toEqual([true, false]);
});

describe.skipIf(onPostgres)('the SQLite adapter', () => {
  test('spells an instant as we do', async () => {
    const expiresAt = new Date('2030-03-09T14:00:00.120Z');
    await write((db) => db.replay.create({ data: { key: 'k', fingerprint: '', answer: '', expiresAt } }));
    expect(await query(url, 'SELECT "expiresAt" FROM replays')).toEqual([{ expiresAt: spellInstant(expiresAt) }]);
  });

  test('keeps its connection in `client`, begins deferred, and uses only the parts of a statement that we stand in for', async () => {
    const adapter: any = await new PrismaBetterSqlite3({ url: ':memory:' }).connect();
    onTestFinished(() => adapter.dispose());
    expect(adapter.client).toBeInstanceOf(Database);
    const [prepare, used, texts] = [adapter.client.prepare.bind(adapter.client), new Set(), [] as string[]];
    const watched = (statement) =>
      new Proxy(statement, {
        get(_, name) {
          used.add(name);
          if (typeof statement[name] !== 'function') return statement[name];
          return (...values) => {
            const result = statement[name](...values);
            return result === statement ? watched(statement) : result;
          };
        },
      });
    adapter.client.prepare = (text) => (texts.push(text), watched(prepare(text)));
    const transaction = await adapter.startTransaction();
    await transaction.executeRaw({ sql: 'CREATE TABLE t (a)', args: [], argTypes: [] });
    await transaction.queryRaw({ sql: 'SELECT a FROM t', args: [], argTypes: [] });
    expect(texts[0]).toBe('BEGIN');
    expect([...used].sort()).toEqual(['all', 'bind', 'columns', 'raw', 'reader', 'run']);
  });
});

describe.runIf(onPostgres)('the Postgres adapter', async () => {
  const clientOn = async (adapter) => {
    const client = new (await import('@/prisma/generated/postgresql/client')).PrismaClient({ adapter });
    onTestFinished(() => client.$disconnect());
    return client;
  };

  test('keeps a transaction’s connection in `client`, and is sent its COMMIT and ROLLBACK through `executeRaw`', async () => {
    const stock = new PrismaPg({ connectionString: url });
    const adapter = await stock.connect();
    const [start, sent, connections] = [adapter.startTransaction.bind(adapter), [] as string[], [] as unknown[]];
    vi.spyOn(stock, 'connect').mockResolvedValue(adapter);
    vi.spyOn(adapter, 'startTransaction').mockImplementation(async () => {
      const transaction: any = await start();
      const execute = transaction.executeRaw.bind(transaction);
      connections.push(transaction.client);
      transaction.executeRaw = (statement) => (sent.push(statement.sql), execute(statement));
      return transaction;
    });
    const client = await clientOn(stock);
    await client.$transaction(async () => {});
    await client.$transaction(() => Promise.reject(new Error('no'))).catch(() => {});
    expect(sent).toEqual(['COMMIT', 'ROLLBACK']);
    expect(connections).toEqual([expect.any(pg.Client), expect.any(pg.Client)]);
  });

  test('says in a way that we know when the database is away', async () => {
    const client = await clientOn(new PrismaPg({ host: '127.0.0.1', port: await freePort() }));
    expect(isUnreachable(await client.setting.count().catch((error) => error))).toBe(true);
  });
});
