import { codesOf } from '@/lib/outage';
import { PrismaClient } from '@/prisma/generated/postgresql/client';
import { connectPools } from './postgres-adapter';
import { connectionSettings } from './postgres-connection';
import { migratePostgres } from './postgres-migrate';
import { type Engine, type EngineWork, type Reader, TRANSACTION_LIMITS, type Writer } from './types';

const ATTEMPTS = 4;

/** Deadlock, serialization and uniqueness: on another try the work sees what the winner wrote. */
const LOST_RACE = ['40P01', '40001', '23505', 'P2034', 'P2002'];

export async function openPostgres(url: string): Promise<Engine> {
  await migratePostgres(url);
  const { adapter, sql, withSql, end } = connectPools(connectionSettings(url));
  const client = new PrismaClient({ adapter, transactionOptions: TRANSACTION_LIMITS });

  async function write<T>(work: EngineWork<Writer, T>, attempt = 1): Promise<T> {
    try {
      return await withSql((sql) => client.$transaction((writer) => work(writer as unknown as Writer, sql)));
    } catch (error) {
      if (attempt === ATTEMPTS || !codesOf(error).some((code) => LOST_RACE.includes(code))) throw error;
      return write(work, attempt + 1);
    }
  }

  return {
    reader: client as unknown as Reader,
    sql,
    write,
    snapshot: (work) =>
      withSql((sql) =>
        client.$transaction((reader) => work(reader as unknown as Reader, sql), { isolationLevel: 'RepeatableRead' }),
      ),
    async close() {
      await client.$disconnect();
      await end();
    },
  };
}
