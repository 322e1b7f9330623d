// Only the driver and the client in use are loaded.
import type { Config, DatabaseAddress } from '@/lib/config';
import type { RawDatabase } from './copy/raw';
import type { Migrated } from './migrations';
import type { SchemaPlace } from './postgres/schema';
import type { Engine } from './types';

export function fileOf({ databaseUrl }: DatabaseAddress): string {
  return databaseUrl.slice('file:'.length);
}

/** Brings the schema up to date, or throws an error that says why the database cannot be used. */
export async function migrate(address: DatabaseAddress, { serving = false } = {}): Promise<Migrated> {
  return address.provider === 'sqlite'
    ? (await import('./sqlite/migrate')).migrateSqlite(fileOf(address))
    : (await import('./postgres/migrate')).migratePostgres(address, serving);
}

/** On Postgres, the schema that the address leads to. */
export async function locate(address: DatabaseAddress): Promise<(SchemaPlace & { warning?: string }) | undefined> {
  return address.provider === 'sqlite' ? undefined : (await import('./postgres/migrate')).locatePostgres(address);
}

export async function openEngine(address: Config): Promise<Engine> {
  return address.provider === 'sqlite'
    ? (await import('./sqlite/engine')).openSqlite(fileOf(address))
    : (await import('./postgres/engine')).openPostgres(address);
}

/** What is not committed by the end of `work` is rolled back. */
export async function withRawDatabase<T>(address: DatabaseAddress, work: (raw: RawDatabase) => Promise<T>): Promise<T> {
  const raw =
    address.provider === 'sqlite'
      ? (await import('./sqlite/raw')).sqliteRaw(fileOf(address))
      : await (await import('./postgres/raw')).postgresRaw(address);
  try {
    return await work(raw);
  } finally {
    await raw.close();
  }
}
