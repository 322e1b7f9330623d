import { connectSqlite } from '@/lib/database/prisma/sqlite';
import { type Engine, TRANSACTION_LIMITS } from '@/lib/database/types';
import { PrismaClient } from '@/prisma/generated/sqlite/client';
import { migrateSqlite } from './migrate';
import { WriteQueue } from './write-queue';

export async function openSqlite(file: string): Promise<Engine> {
  await migrateSqlite(file);
  const { adapter, sql } = await connectSqlite(file);
  const client = new PrismaClient({ adapter, transactionOptions: TRANSACTION_LIMITS });
  const queue = new WriteQueue((work) => client.$transaction((writer) => work(writer, sql.writer)));
  return {
    reader: client,
    sql: sql.reader,
    write: (work) => queue.add(work),
    snapshot: (work) =>
      client.$transaction((reader) => work(reader, sql.snapshots), { isolationLevel: 'Serializable' }),
    async close() {
      await queue.idle();
      // Disconnecting closes the connections only if the client has used them.
      await client.$disconnect();
      await (await adapter.connect()).dispose();
    },
  };
}
