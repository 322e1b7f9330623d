import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3';
import type { SqlDriverAdapter, SqlDriverAdapterFactory, Transaction } from '@prisma/driver-adapter-utils';
import { whenFree } from './migrate';
import { keepStatements } from './statements';
import type { Sql } from '@/lib/database/types';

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
