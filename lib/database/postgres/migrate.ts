import type { DatabaseAddress } from '@/lib/config';
import { type Migrated, pendingMigrations } from '@/lib/database/migrations';
import { APPLIED_SQL, applySql, ledgerSql, MIGRATION_LOCK } from '@/lib/database/prisma/conventions';
import { connectPostgres } from './connection';
import { claimPlace, createSchema, enterSql, findPlace, type SchemaPlace, warningOf } from './schema';

/** An install of version 0.1 is claimed only when `serving`, since a command may have been given any of its URLs. */
export async function migratePostgres(
  address: DatabaseAddress,
  serving = false,
): Promise<Migrated & { place: SchemaPlace }> {
  const client = await connectPostgres(address.databaseUrl);
  try {
    // The lock is the whole database's, so two installs never claim one schema.
    await client.query(`BEGIN; SELECT pg_advisory_xact_lock(${MIGRATION_LOCK})`);
    const place = await findPlace(client, address);
    await createSchema(client, place);
    await client.query(`${enterSql(place)}; ${ledgerSql('TIMESTAMPTZ')}`);
    const { rows } = await client.query<{ name: string }>(APPLIED_SQL);
    const pending = pendingMigrations('postgresql', rows);
    for (const migration of pending) await client.query(applySql(migration));
    if (serving || rows.length === 0) await claimPlace(client, place);
    await client.query('COMMIT');
    return { applied: pending.map(({ name }) => name), warning: warningOf(place), place };
  } finally {
    await client.end();
  }
}

/** Changes nothing. */
export async function locatePostgres(address: DatabaseAddress): Promise<SchemaPlace & { warning?: string }> {
  const client = await connectPostgres(address.databaseUrl);
  const place = await findPlace(client, address).finally(() => client.end());
  return { ...place, warning: warningOf(place) };
}
