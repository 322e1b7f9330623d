// Plain SQL that reads the same on both databases, for the few queries that every request or every write makes: there
// Prisma's client costs several times what the query does. It runs in the current transaction, like `read`.
import { runSql } from './index';
import type { Row } from './types';

interface Tables {
  checklists: Row.Checklist;
  checklistitems: Row.Item;
  events: Row.Event;
}

/** Every interpolated value is a parameter. */
export function select<T>(text: TemplateStringsArray, ...values: unknown[]): Promise<T[]> {
  return runSql(text.join('?'), values) as Promise<T[]>;
}

function columnsOf(data: object): { names: string[]; values: unknown[] } {
  const entries = Object.entries(data).filter(([, value]) => value !== undefined);
  return { names: entries.map(([name]) => `"${name}"`), values: entries.map(([, value]): unknown => value) };
}

/** Inside `write`. Give every time: the two databases' own defaults differ in form and zone. */
export async function insertRow<Table extends keyof Tables>(
  table: Table,
  data: Partial<Tables[Table]>,
): Promise<Tables[Table]> {
  const { names, values } = columnsOf(data);
  const marks = names.map(() => '?').join();
  const [row] = await runSql(`INSERT INTO ${table} (${names.join()}) VALUES (${marks}) RETURNING *`, values, 'write');
  return row as Tables[Table];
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
