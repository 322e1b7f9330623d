// Plain SQL that reads the same on both databases, for the few queries that every request or every write makes: there
// Prisma's client costs several times what the query does. It runs in the current transaction, like `read`.
import { config } from '@/lib/config';
import { runSql } from './index';
import { spellInstant } from './prisma/conventions';
import type { Row } from './types';

interface Tables {
  checklists: Row.Checklist;
  checklistitems: Row.Item;
  events: Row.Event;
}

/** Every interpolated value is a parameter. A Set, which must not be empty, is one for each member: `IN (${ids})`. */
export function select<T>(text: TemplateStringsArray, ...values: unknown[]): Promise<T[]> {
  if (!values.some((value) => value instanceof Set)) return runSql(text.join('?'), values) as Promise<T[]>;
  const groups = values.map((value): unknown[] => (value instanceof Set ? [...value] : [value]));
  const marked = text.map((part, index) => part + (groups[index]?.map(() => '?').join() ?? ''));
  return runSql(marked.join(''), groups.flat()) as Promise<T[]>;
}

function columnsOf(data: object): { names: string[]; values: unknown[] } {
  const entries = Object.entries(data).filter(([, value]) => value !== undefined);
  return { names: entries.map(([name]) => `"${name}"`), values: entries.map(([, value]): unknown => value) };
}

/** Inside `write`. Give every time: the two databases' own defaults differ in form and zone. */
export async function insertRow<Table extends keyof Tables, Returning extends 'id' | '*'>(
  table: Table,
  data: Partial<Tables[Table]>,
  returning: Returning,
): Promise<Returning extends 'id' ? { id: number } : Tables[Table]> {
  const { names, values } = columnsOf(data);
  const marks = names.map(() => '?').join();
  const text = `INSERT INTO ${table} (${names.join()}) VALUES (${marks}) RETURNING ${returning}`;
  return (await runSql(text, values, 'write'))[0] as never;
}

/**
 * Inside `write`. Inserts many rows, and returns their ids by uid. They go as one JSON value, because `createMany` spends
 * several times longer on planning each value than the database does on storing it. A column that one row sets is null
 * in the others.
 */
export async function insertInBulk<Table extends 'checklists' | 'checklistitems'>(
  table: Table,
  rows: Partial<Tables[Table]>[],
): Promise<Map<string, number>> {
  const columns = new Set<string>();
  const sparse = rows.map((row) => {
    const set: Record<string, unknown> = {};
    for (const [column, value] of Object.entries(row)) {
      if (value == null) continue;
      columns.add(column);
      set[column] = value instanceof Date ? spellInstant(value) : value;
    }
    return set;
  });
  const names = [...columns].map((column) => `"${column}"`).join();
  const source =
    config().provider === 'postgresql'
      ? `${names} FROM json_populate_recordset(NULL::${table}, ?::json)`
      : `${[...columns].map((column) => `value ->> '${column}'`).join()} FROM json_each(?)`;
  const statement = `INSERT INTO ${table} (${names}) SELECT ${source} RETURNING id, uid`;
  const made = (await runSql(statement, [JSON.stringify(sparse)], 'write')) as { id: number; uid: string }[];
  return new Map(made.map(({ uid, id }) => [uid, id]));
}

/** Inside `write`. */
export async function updateRow<Table extends keyof Tables>(
  table: Table,
  id: number,
  data: Partial<Tables[Table]>,
): Promise<void> {
  const { names, values } = columnsOf(data);
  await runSql(
    `UPDATE ${table} SET ${names.map((name) => `${name} = ?`).join()} WHERE id = ?`,
    [...values, id],
    'write',
  );
}
