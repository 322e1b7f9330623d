import { existsSync } from 'node:fs';
import { config } from '@/lib/config';
import { closeDatabase } from '@/lib/database';
import { describeMigration } from '@/lib/database/migrations';
import { fileOf, migrate } from '@/lib/database/open';
import { note, say } from './terminal';

/** In the wrong folder, a command would otherwise make a new database and report on that. */
export function requireDatabase(): void {
  const file = fileOf(config());
  if (config().provider !== 'sqlite' || existsSync(file)) return;
  throw new Error(`There is no database at ${file}. Run this where the server runs, or set DATA_DIR.`);
}

export function warn({ warning }: { warning?: string } = {}): void {
  if (warning) note(`warning: ${warning}`);
}

export async function migrateNow(): Promise<void> {
  const migrated = await migrate(config());
  warn(migrated);
  say(describeMigration(migrated));
}

export async function withDatabase(work: () => Promise<void>, { create = false } = {}): Promise<void> {
  if (!create) requireDatabase();
  const migrated = await migrate(config());
  warn(migrated);
  if (migrated.backup) note(describeMigration(migrated));
  try {
    await work();
  } finally {
    await closeDatabase();
  }
}
