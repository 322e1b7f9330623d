import Database from 'better-sqlite3';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { columnList, quote, ROWS_AT_ONCE, type RawDatabase, type Value } from '@/lib/database/copy/raw';
import { whenFree } from '@/lib/database/storage-errors';

export function sqliteRaw(file: string): RawDatabase {
  const db = new Database(file, { fileMustExist: true });
  const prepare = (sql: string): Database.Statement<unknown[], Value[]> => db.prepare<unknown[], Value[]>(sql);

  async function query(sql: string): Promise<Value[][]> {
    const statement = prepare(sql);
    if (statement.reader) return statement.raw().all();
    statement.run();
    return [];
  }

  return {
    query,
    tableNames: async () =>
      (await query(`SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite_%'`)).map(String),
    async *rows(table) {
      const select = prepare(`SELECT ${columnList(table)} FROM ${quote(table.name)}`);
      let rows: Value[][] = [];
      for (const row of select.raw().safeIntegers().iterate()) {
        if (rows.push(row) < ROWS_AT_ONCE) continue;
        yield rows;
        rows = [];
        // Lets Ctrl+C through.
        await nextTurn();
      }
      if (rows.length > 0) yield rows;
    },
    sequences: async () =>
      new Map(
        (await query('SELECT name, seq FROM sqlite_sequence')).map(([name, last]) => [String(name), Number(last)]),
      ),
    async takeOver() {
      db.exec('PRAGMA synchronous = FULL; PRAGMA foreign_keys = OFF');
      await whenFree(() => db.exec('BEGIN IMMEDIATE'));
    },
    async insert(table, rows) {
      const places = table.columns.map(() => '?').join();
      const statement = prepare(`INSERT INTO ${quote(table.name)} (${columnList(table)}) VALUES (${places})`);
      for (const row of rows) statement.run(row);
    },
    async setSequence(table, last) {
      prepare('DELETE FROM sqlite_sequence WHERE name = ?').run(table);
      prepare('INSERT INTO sqlite_sequence (name, seq) VALUES (?, ?)').run(table, BigInt(last));
    },
    async commit() {
      const [table, , parent] = prepare('PRAGMA foreign_key_check').raw().get() ?? [];
      if (table) throw new Error(`A row of ${String(table)} points at a missing row of ${String(parent)}.`);
      db.exec('COMMIT');
    },
    close: async () => void db.close(),
  };
}
