import Database from 'better-sqlite3';
import { accessSync, constants, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Migrated, pendingMigrations } from '@/lib/database/migrations';
import { APPLIED_SQL, applySql, LEDGER, ledgerSql, type Migration } from '@/lib/database/prisma/conventions';
import { explainStorage, isDamage, whenFree } from '@/lib/database/storage-errors';
import { backUpSqlite, requireIntact } from './backup';

export function appliedIn(db: Database.Database): { name: string }[] {
  const hasLedger = db.prepare(`SELECT 1 FROM sqlite_master WHERE name = '${LEDGER}'`).get();
  return hasLedger ? db.prepare<[], { name: string }>(APPLIED_SQL).all() : [];
}

/** Foreign keys must be off: rebuilding a table with them on would delete the rows that point at it. */
export function applyTo(db: Database.Database, migrations: Migration[]): void {
  db.exec(ledgerSql('DATETIME'));
  for (const migration of migrations) db.exec(applySql(migration));
}

async function migrate(db: Database.Database): Promise<Migrated> {
  const behind = pendingMigrations('sqlite', appliedIn(db)).length > 0;
  await whenFree(() => db.pragma('journal_mode = WAL'));
  if (!behind) return { applied: [] };
  db.pragma('synchronous = FULL');
  db.pragma('foreign_keys = OFF');
  await whenFree(() => db.exec('BEGIN IMMEDIATE'));
  // Asked again under the lock: another instance may have gone first.
  const applied = appliedIn(db);
  const pending = pendingMigrations('sqlite', applied);
  // Named after the migration, so that one which fails at every start does not fill the disk with copies.
  const backup = applied.length > 0 && pending[0] ? `${db.name}.before-${pending[0].name}` : undefined;
  if (backup) await backUpSqlite(db.name, backup);
  applyTo(db, pending);
  db.exec('COMMIT');
  return { applied: pending.map(({ name }) => name), backup };
}

export async function migrateSqlite(file: string): Promise<Migrated> {
  let db: Database.Database | undefined;
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    // It holds password hashes and keys, and the folder may be one that others can read.
    if (!existsSync(file)) writeFileSync(file, '', { flag: 'a', mode: 0o600 });
    db = new Database(file);
    // SQLite opens what it cannot write as read-only, and would say so only at the first write.
    for (const path of [dirname(file), file]) accessSync(path, constants.W_OK);
    return await migrate(db);
  } catch (error) {
    throw explainStorage(error, file);
  } finally {
    db?.close();
  }
}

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
