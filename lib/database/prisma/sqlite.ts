import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3';
import type { SqlDriverAdapter, SqlDriverAdapterFactory, Transaction } from '@prisma/driver-adapter-utils';
import type Database from 'better-sqlite3';
import { LRUCache } from 'lru-cache';
import { whenFree } from '@/lib/database/storage-errors';
import type { Sql } from '@/lib/database/types';
import { movedInPrisma, spellInstant } from './conventions';

interface Prepared {
  statement: Database.Statement<unknown[], unknown[]>;
  columns: Database.ColumnDefinition[];
}

/** As Prisma's adapter stores them. */
function stored(value: unknown): unknown {
  if (value instanceof Date) return spellInstant(value);
  // The driver binds a plain number as a float.
  return typeof value === 'boolean' || Number.isInteger(value) ? BigInt(value as number | boolean) : value;
}

function toRow(columns: Database.ColumnDefinition[], values: unknown[]): Record<string, unknown> {
  const row: Record<string, unknown> = {};
  columns.forEach(({ name, type }, index) => {
    const value = values[index];
    if (value === null) row[name] = null;
    else row[name] = type === 'BOOLEAN' ? value === 1 : type === 'DATETIME' ? new Date(value as string) : value;
  });
  return row;
}

/**
 * Makes an adapter's connection keep its prepared statements, where it would prepare each query anew, and returns a way
 * to run SQL on that connection directly.
 */
function keepStatements(adapter: SqlDriverAdapter): Sql {
  const { client } = adapter as unknown as { client?: Database.Database };
  if (typeof client?.prepare !== 'function') throw movedInPrisma("the SQLite adapter's connection");
  const prepare = client.prepare.bind(client);
  const kept = new LRUCache<string, Prepared>({
    max: 300,
    // A bulk insert's long text is seldom the same twice.
    maxSize: 1_000_000,
    maxEntrySize: 5000,
    sizeCalculation: (_, text) => text.length,
    memoMethod(text) {
      const statement = prepare<unknown[], unknown[]>(text);
      return statement.reader
        ? { statement: statement.raw(), columns: statement.columns() }
        : { statement, columns: [] };
    },
  });

  // The part of a statement that the adapter uses. A real `bind` could be called only once.
  const bound = ({ statement, columns }: Prepared, values: unknown[]): object => ({
    reader: statement.reader,
    bind: (given: unknown[]) => bound({ statement, columns }, given),
    run: () => statement.run(values),
    columns: () => columns,
    raw: () => ({ all: () => statement.safeIntegers(true).all(values) }),
  });
  Object.assign(client, { prepare: (text: string) => bound(kept.memo(text), []) });

  return async (text, values) => {
    const { statement, columns } = kept.memo(text);
    // Prisma ends a transaction that takes too long, and a statement sent after that would be committed by itself.
    if (!statement.readonly && !client.inTransaction) throw new Error('The transaction has ended.');
    if (statement.reader)
      return statement
        .safeIntegers(false)
        .all(values.map(stored))
        .map((row) => toRow(columns, row));
    statement.run(values.map(stored));
    return [];
  };
}

interface Connections {
  adapter: SqlDriverAdapterFactory;
  sql: Record<'reader' | 'snapshots' | 'writer', Sql>;
}

async function beginWrite(writer: SqlDriverAdapter): Promise<Transaction> {
  const transaction = await writer.startTransaction();
  try {
    // The adapter's BEGIN is deferred, which fails at the first write if another process has written since.
    await writer.executeScript('ROLLBACK');
    await whenFree(() => writer.executeScript('BEGIN IMMEDIATE'));
    return transaction;
  } catch (error) {
    await transaction.rollback();
    throw error;
  }
}

/**
 * Prisma's adapter has one connection, so a plain query runs inside whichever transaction is open: it sees uncommitted
 * rows, and its own write is lost if that transaction rolls back. This puts three of them behind one client. Plain
 * queries get a connection that cannot write, snapshots (asked for as "serializable") another, and transactions the
 * only one that can.
 */
export async function connectSqlite(file: string): Promise<Connections> {
  const stock = new PrismaBetterSqlite3({ url: file });
  const connect = async (pragmas: string): Promise<SqlDriverAdapter> => {
    const connection = await stock.connect();
    await connection.executeScript(pragmas);
    return connection;
  };
  // The driver's default in WAL mode is NORMAL, which can lose commits on power loss.
  const writer = await connect('PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON; PRAGMA busy_timeout = 0');
  const reader = await connect('PRAGMA query_only = ON');
  const snapshots = await connect('PRAGMA query_only = ON');

  const about = { provider: 'sqlite', adapterName: stock.adapterName } as const;
  const combined: SqlDriverAdapter = {
    ...about,
    queryRaw: (query) => reader.queryRaw(query),
    executeRaw: (query) => reader.executeRaw(query),
    executeScript: (script) => reader.executeScript(script),
    startTransaction: (isolation) => (isolation ? snapshots.startTransaction() : beginWrite(writer)),
    getConnectionInfo: () => ({ maxBindValues: 32_766, supportsRelationJoins: false }),
    async dispose() {
      for (const connection of [reader, snapshots, writer]) await connection.dispose();
    },
  };
  return {
    adapter: { ...about, connect: async () => combined },
    sql: { reader: keepStatements(reader), snapshots: keepStatements(snapshots), writer: keepStatements(writer) },
  };
}
