import type { Config } from '@/lib/config';
import { lostRace } from '@/lib/database/prisma/errors';
import { connectPools } from '@/lib/database/prisma/postgres';
import { type Engine, type EngineWork, type Reader, TRANSACTION_LIMITS, type Writer } from '@/lib/database/types';
import { idle } from '@/lib/idle';
import { PrismaClient } from '@/prisma/generated/postgresql/client';
import { connectionSettings } from './connection';
import { migratePostgres } from './migrate';
import { channelOf, scopeOf, urlInto } from './schema';

const ATTEMPTS = 4;

export async function openPostgres(settings: Config): Promise<Engine> {
  const { place } = await migratePostgres(settings);
  const url = await urlInto(settings.databaseUrl, place);
  // One connection is the listener's.
  const { adapter, sql, withSql, end } = connectPools(connectionSettings(url), place.schema, settings.connections - 1);
  const client = new PrismaClient({ adapter, transactionOptions: TRANSACTION_LIMITS });

  async function write<T>(work: EngineWork<Writer, T>, attempt = 1): Promise<T> {
    try {
      return await withSql((sql) => client.$transaction((writer) => work(writer as unknown as Writer, sql)));
    } catch (error) {
      if (attempt === ATTEMPTS || !lostRace(error)) throw error;
      return write(work, attempt + 1);
    }
  }

  return {
    reader: client as unknown as Reader,
    sql,
    lockScope: scopeOf(place),
    write,
    snapshot: (work) =>
      withSql((sql) =>
        client.$transaction((reader) => work(reader as unknown as Reader, sql), { isolationLevel: 'RepeatableRead' }),
      ),
    async close() {
      // A command has no relay, and a server's stops before its last requests do.
      if (idle.wroteAt > -Infinity) await sql(`SELECT pg_notify(?, '')`, [channelOf(place)]).catch(() => {});
      await client.$disconnect();
      await end();
    },
  };
}
