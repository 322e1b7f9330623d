import Database from 'better-sqlite3';
import { explainStorage, isDamage } from '@/lib/database/storage-errors';
import type { OnProgress } from '@/lib/database/types';
import { writeWhole } from '@/lib/whole-file';

const PAGES_AT_ONCE = 1000;

export function requireIntact(db: Database.Database): void {
  const verdict = String(db.pragma('integrity_check(1)', { simple: true }));
  if (verdict !== 'ok') throw new Database.SqliteError(verdict.replaceAll('\n', ' '), 'SQLITE_CORRUPT');
}

/** Copies one moment of a database that may be in use, to a file that stands alone and has been checked. */
export async function backUpSqlite(source: string, target: string, onProgress?: OnProgress): Promise<void> {
  const db = new Database(source, { fileMustExist: true });
  try {
    // Outside a transaction the copy would start over at each of the server's writes.
    db.exec('BEGIN; SELECT 1 FROM sqlite_master');
    await writeWhole(target, async (partial) => {
      await db.backup(partial, {
        progress({ totalPages, remainingPages }) {
          onProgress?.({ done: totalPages - remainingPages, total: totalPages });
          return PAGES_AT_ONCE;
        },
      });
      const copy = new Database(partial);
      try {
        copy.pragma('journal_mode = DELETE');
        requireIntact(copy);
      } finally {
        copy.close();
      }
    });
  } catch (error) {
    throw explainStorage(error, isDamage(error) ? source : target);
  } finally {
    db.close();
  }
}
