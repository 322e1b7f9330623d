import Database from 'better-sqlite3';
import { existsSync } from 'node:fs';
import { pendingMigrations } from '@/lib/database/migrations';
import { requireIntact } from './backup';
import { isDamage } from '@/lib/database/storage-errors';
import { appliedIn } from './migrate';

/** Whether the file is damaged, or was migrated by a later version. */
export function isUnusable(file: string): boolean {
  if (!existsSync(file)) return false;
  const known = pendingMigrations('sqlite', []).map(({ name }) => name);
  const db = new Database(file);
  try {
    requireIntact(db);
    return appliedIn(db).some(({ name }) => !known.includes(name));
  } catch (error) {
    if (isDamage(error)) return true;
    throw error;
  } finally {
    db.close();
  }
}
