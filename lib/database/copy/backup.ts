// A backup is a SQLite database, whichever kind it was taken from. So it restores into either.
import Database from 'better-sqlite3';
import type { DatabaseAddress } from '@/lib/config';
import { pendingMigrations } from '@/lib/database/migrations';
import { fileOf, withRawDatabase } from '@/lib/database/open';
import { APPLIED_SQL, LEDGER } from '@/lib/database/prisma/conventions';
import { backUpSqlite } from '@/lib/database/sqlite/backup';
import { appliedIn, applyTo } from '@/lib/database/sqlite/migrate';
import { explainStorage } from '@/lib/database/storage-errors';
import type { OnProgress } from '@/lib/database/types';
import { writeWhole } from '@/lib/whole-file';
import { copyRows, type RawDatabase, type RawTable } from './raw';

export function fileAddress(file: string): DatabaseAddress {
  return { provider: 'sqlite', databaseUrl: `file:${file}` };
}

/** Applies the migrations that the file lacks, or only those named, and returns its tables. */
export function upgradeBackup(file: string, only?: string[]): RawTable[] {
  const db = new Database(file);
  try {
    db.pragma('foreign_keys = OFF');
    const pending = pendingMigrations('sqlite', appliedIn(db)).filter(({ name }) => only?.includes(name) ?? true);
    db.transaction(() => applyTo(db, pending))();
    const names = `SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite_%' AND name != ?`;
    const columns = db.prepare<[string], string>('SELECT name FROM pragma_table_info(?)').pluck();
    return db
      .prepare<[string], string>(names)
      .pluck()
      .all(LEDGER)
      .map((name) => ({ name, columns: columns.all(name) }));
  } finally {
    db.close();
  }
}

async function dump(source: RawDatabase, file: string, onProgress?: OnProgress): Promise<void> {
  const applied = (await source.query(APPLIED_SQL)).map(String);
  // Throws if the source is newer than this code, which would leave out the tables that it does not know.
  pendingMigrations(
    'postgresql',
    applied.map((name) => ({ name })),
  );
  const tables = upgradeBackup(file, applied);
  await withRawDatabase(fileAddress(file), async (target) => {
    await target.takeOver(tables);
    await copyRows(source, target, tables, onProgress);
    await target.commit();
  });
}

/** Writes one moment of the database to `file`, without changing it or holding up its server. */
export function backUp(address: DatabaseAddress, file: string, onProgress?: OnProgress): Promise<void> {
  const sqlite = address.provider === 'sqlite';
  return withRawDatabase(address, async (source) => {
    const tables = await source.tableNames().catch((error: unknown) => {
      throw sqlite ? explainStorage(error, fileOf(address)) : error;
    });
    if (!tables.includes(LEDGER)) {
      throw new Error(`${sqlite ? fileOf(address) : 'That database'} holds no Ticklist data.`);
    }
    if (sqlite) return backUpSqlite(fileOf(address), file, onProgress);
    await writeWhole(file, (partial) => dump(source, partial, onProgress)).catch((error: unknown) => {
      throw explainStorage(error, file);
    });
  });
}
