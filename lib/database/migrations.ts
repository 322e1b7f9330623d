import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Provider } from '@/lib/config';
import { packageRoot } from '@/lib/package-root';
import type { Migration } from './prisma/conventions';

export interface Migrated {
  /** The names of the migrations that this call applied. */
  applied: string[];
  /** The copy that was made first. */
  backup?: string;
  /** What the operator should know of where the data is. */
  warning?: string;
}

export function describeMigration({ applied, backup }: Migrated): string {
  if (applied.length === 0) return 'The database is up to date.';
  return `Migrated the database: ${applied.join(', ')}.${backup ? ` A copy from before is in ${backup}.` : ''}`;
}

/** What is left to apply. Throws if the database has a migration that this code has not. */
export function pendingMigrations(provider: Provider, applied: { name: string }[]): Migration[] {
  const folder = join(packageRoot.path, 'prisma', 'migrations', provider);
  const known = readdirSync(folder)
    .filter((name) => /^\d+_\w+$/.test(name))
    .sort();
  const unknown = applied.find(({ name }) => !known.includes(name));
  if (unknown) {
    throw new Error(
      `The database is newer than this version of Ticklist (it has migration ${unknown.name}). Upgrade Ticklist, or restore a backup.`,
    );
  }
  return known
    .filter((name) => !applied.some((done) => done.name === name))
    .map((name) => ({ name, sql: readFileSync(join(folder, name, 'migration.sql'), 'utf8') }));
}
