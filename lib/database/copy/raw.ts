import type { OnProgress } from '@/lib/database/types';

/** As SQLite holds it: a boolean is 0 or 1, and an instant is ISO text. */
export type Value = string | number | bigint | Buffer | null;

export interface RawTable {
  name: string;
  columns: string[];
}

/** A whole database as plain rows, over one connection and inside one transaction. */
export interface RawDatabase {
  /** Whatever tables it has, Ticklist's or not. */
  tableNames(): Promise<string[]>;
  query(sql: string): Promise<Value[][]>;
  rows(table: RawTable): AsyncIterable<Value[][]>;
  /** The last id that each table has given out. */
  sequences(): Promise<Map<string, number>>;
  /** Keeps other writers out until the end, and puts off checking foreign keys until `commit`. */
  takeOver(tables: RawTable[]): Promise<void>;
  insert(table: RawTable, rows: Value[][]): Promise<void>;
  setSequence(table: string, last: number): Promise<void>;
  commit(): Promise<void>;
  close(): Promise<void>;
}

/** Within both databases' limits on the values in a statement, and small enough when every row has long notes. */
export const ROWS_AT_ONCE = 250;

export function quote(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

export function columnList({ columns }: RawTable): string {
  return columns.map(quote).join(', ');
}

export async function queryNumber(raw: RawDatabase, sql: string): Promise<number> {
  return Number((await raw.query(sql))[0]?.[0] ?? 0);
}

/** Replaces the target's rows with the source's. No id that either has given out will be given again. */
export async function copyRows(
  source: RawDatabase,
  target: RawDatabase,
  tables: RawTable[],
  onProgress?: OnProgress,
): Promise<number> {
  let total = 0;
  for (const { name } of tables) total += await queryNumber(source, `SELECT count(*) FROM ${quote(name)}`);
  const [theirs, ours] = [await source.sequences(), await target.sequences()];
  let done = 0;
  for (const table of tables) {
    await target.query(`DELETE FROM ${quote(table.name)}`);
    for await (const rows of source.rows(table)) {
      await target.insert(table, rows);
      done += rows.length;
      onProgress?.({ done, total });
    }
    const last = Math.max(theirs.get(table.name) ?? 0, ours.get(table.name) ?? 0);
    if (last > 0) await target.setSequence(table.name, last);
  }
  return done;
}
