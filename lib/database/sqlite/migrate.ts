import Database from 'better-sqlite3';
import { accessSync, constants, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codesOf } from '@/lib/outage';
import type { Migrated } from '@/lib/database/migration-report';
import { APPLIED_SQL, applySql, ledgerSql, type Migration, pendingMigrations } from '@/lib/database/migrations';
import { backUpSqlite } from './backup';
import { explainStorage } from '@/lib/database/storage-errors';

const BUSY_LIMIT = 30_000;

/** Waits for another process's lock without blocking this one, as SQLite's own busy timeout would. */
export async function whenFree<T>(attempt: () => T | Promise<T>): Promise<T> {
  const deadline = Date.now() + BUSY_LIMIT;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline || !codesOf(error).some((code) => code.startsWith('SQLITE_BUSY'))) throw error;
      await sleep(1 + Math.random() * 10);
    }
  }
}

export function appliedIn(db: Database.Database): { name: string }[] {
  const hasLedger = db.prepare(`SELECT 1 FROM sqlite_master WHERE name = '_prisma_migrations'`).get();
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
