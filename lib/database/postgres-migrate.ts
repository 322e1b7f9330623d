import type { DatabaseAddress } from '@/lib/config';
import type { Migrated } from './migration-report';
import { APPLIED_SQL, applySql, ledgerSql, pendingMigrations } from './migrations';
import { connectPostgres } from './postgres-connection';
import { claimPlace, createSchema, enterSql, findPlace, type Place } from './postgres-schema';

/** The lock that `prisma migrate` takes. It is the whole database's, so two installs never claim one schema. */
const MIGRATION_LOCK = 72707369;

function warningOf({ schema, wanted }: Place): string | undefined {
  if (schema === wanted) return undefined;
  return `The data is in the schema "${schema}", and not in "${wanted}". It stays in use there. To move it, see "ticklist copy-database".`;
}

export async function migratePostgres(address: DatabaseAddress): Promise<Migrated & { place: Place }> {
  const client = await connectPostgres(address.databaseUrl);
  try {
    await client.query(`BEGIN; SELECT pg_advisory_xact_lock(${MIGRATION_LOCK})`);
    const place = await findPlace(client, address);
    await createSchema(client, place);
    await client.query(`${enterSql(place)}; ${ledgerSql('TIMESTAMPTZ')}`);
    const { rows } = await client.query<{ name: string }>(APPLIED_SQL);
    const pending = pendingMigrations('postgresql', rows);
    for (const migration of pending) await client.query(applySql(migration));
    await claimPlace(client, place);
    await client.query('COMMIT');
    return { applied: pending.map(({ name }) => name), warning: warningOf(place), place };
  } finally {
    await client.end();
  }
}
