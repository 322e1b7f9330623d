import { AsyncLocalStorage } from 'node:async_hooks';
import { PrismaPg } from '@prisma/adapter-pg';
import type { SqlDriverAdapterFactory, Transaction } from '@prisma/driver-adapter-utils';
import pg from 'pg';
import type { Sql } from '@/lib/database/types';
import { movedInPrisma } from './conventions';

/** Prisma stores UTC in columns that have no zone, where `pg` would take the machine's. */
const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.TIMESTAMP, (text) => new Date(`${text.replace(' ', 'T')}Z`));

/** Statements are not named, since a pooler may give each transaction another connection. */
function sqlOn(client: pg.Pool | pg.PoolClient): Sql {
  return async (text, values) => {
    let count = 0;
    const { rows } = await client.query<pg.QueryResultRow>({
      text: text.replaceAll('?', () => `$${++count}`),
      values: values.map((value) => (value instanceof Date ? value.toISOString() : value)),
      types,
    });
    return rows;
  };
}

function sqlIn(transaction: Transaction): Sql {
  const { client } = transaction as unknown as { client?: pg.PoolClient };
  if (typeof client?.query !== 'function') throw movedInPrisma("a Postgres transaction's connection");
  const sql = sqlOn(client);
  const execute = transaction.executeRaw.bind(transaction);
  let ended = false;
  // Prisma ends a transaction that takes too long, and a statement sent after that would be committed by itself.
  transaction.executeRaw = (query) => {
    ended ||= query.sql === 'COMMIT' || query.sql === 'ROLLBACK';
    return execute(query);
  };
  return (text, values) => (ended ? Promise.reject(new Error('The transaction has ended.')) : sql(text, values));
}

interface Connections {
  adapter: SqlDriverAdapterFactory;
  sql: Sql;
  /** `run` starts one Prisma transaction, and gets the way to run SQL in it. */
  withSql<T>(run: (sql: Sql) => Promise<T>): Promise<T>;
  end(): Promise<void>;
}

/**
 * Prisma's adapter, and a way past Prisma to the same connections. Writes have a pool of their own, or those that wait
 * for one busy list would hold every connection and keep out all readers.
 */
export function connectPools(settings: pg.PoolConfig, schema: string, size: number): Connections {
  // An idle connection that drops is replaced, and is no reason to end the process.
  const newPool = (max: number): pg.Pool => new pg.Pool({ ...settings, max }).on('error', () => {});
  const [reads, writes] = [newPool(Math.ceil(size / 2)), newPool(Math.floor(size / 2))];
  const starting = new AsyncLocalStorage<{ sql?: Sql }>();
  const stock = new PrismaPg(reads, { schema });
  async function connect(): ReturnType<typeof stock.connect> {
    const [reader, writer] = [await stock.connect(), await new PrismaPg(writes, { schema }).connect()];
    const beginSnapshot = reader.startTransaction.bind(reader);
    reader.startTransaction = async (isolation) => {
      const transaction = await (isolation ? beginSnapshot(isolation) : writer.startTransaction());
      const slot = starting.getStore();
      if (slot) slot.sql ??= sqlIn(transaction);
      return transaction;
    };
    return reader;
  }
  return {
    adapter: { provider: stock.provider, adapterName: stock.adapterName, connect },
    sql: sqlOn(reads),
    end: async () => void (await Promise.all([reads.end(), writes.end()])),
    withSql(run) {
      const slot: { sql?: Sql } = {};
      const sql: Sql = (text, values) => slot.sql?.(text, values) ?? Promise.reject(new Error('No transaction began.'));
      return starting.run(slot, () => run(sql));
    },
  };
}
