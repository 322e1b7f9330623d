// Only the driver and the client in use are loaded.
import type { Config, DatabaseAddress } from '@/lib/config';
import type { Migrated } from './migration-report';
import type { Engine } from './types';

export function fileOf({ databaseUrl }: DatabaseAddress): string {
  return databaseUrl.slice('file:'.length);
}

/** Brings the schema up to date, or throws an error that says why the database cannot be used. */
export async function migrate(address: DatabaseAddress): Promise<Migrated> {
  return address.provider === 'sqlite'
    ? (await import('./sqlite-migrate')).migrateSqlite(fileOf(address))
    : (await import('./postgres-migrate')).migratePostgres(address);
}

export async function openEngine(address: Config): Promise<Engine> {
  return address.provider === 'sqlite'
    ? (await import('./sqlite')).openSqlite(fileOf(address))
    : (await import('./postgres')).openPostgres(address);
}
