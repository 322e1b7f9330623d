import type { SqlDriverAdapter } from '@prisma/driver-adapter-utils';
import type Database from 'better-sqlite3';
import { LRUCache } from 'lru-cache';
import type { Sql } from '@/lib/database/types';

interface Prepared {
  statement: Database.Statement<unknown[], unknown[]>;
  columns: Database.ColumnDefinition[];
}

/** As Prisma's adapter stores them. */
function stored(value: unknown): unknown {
  if (value instanceof Date) return value.toISOString().replace('Z', '+00:00');
  // The driver binds a plain number as a float.
  return typeof value === 'boolean' || Number.isInteger(value) ? BigInt(value as number | boolean) : value;
}

function toRow(columns: Database.ColumnDefinition[], values: unknown[]): Record<string, unknown> {
  const row: Record<string, unknown> = {};
  columns.forEach(({ name, type }, index) => {
    const value = values[index];
    if (value === null) row[name] = null;
    else row[name] = type === 'BOOLEAN' ? value === 1 : type === 'DATETIME' ? new Date(value as string) : value;
  });
  return row;
}

/**
 * Makes an adapter's connection keep its prepared statements, where it would prepare each query anew, and returns a way
 * to run SQL on that connection directly.
 */
export function keepStatements(adapter: SqlDriverAdapter): Sql {
  const { client } = adapter as unknown as { client: Database.Database };
  const prepare = client.prepare.bind(client);
  const kept = new LRUCache<string, Prepared>({
    max: 300,
    // A bulk insert's long text is seldom the same twice.
    maxSize: 1_000_000,
    maxEntrySize: 5000,
    sizeCalculation: (_, text) => text.length,
    memoMethod(text) {
      const statement = prepare<unknown[], unknown[]>(text);
      return statement.reader
        ? { statement: statement.raw(), columns: statement.columns() }
        : { statement, columns: [] };
    },
  });

  // The part of a statement that the adapter uses. A real `bind` could be called only once.
  const bound = ({ statement, columns }: Prepared, values: unknown[]): object => ({
    reader: statement.reader,
    bind: (given: unknown[]) => bound({ statement, columns }, given),
    run: () => statement.run(values),
    columns: () => columns,
    raw: () => ({ all: () => statement.safeIntegers(true).all(values) }),
  });
  Object.assign(client, { prepare: (text: string) => bound(kept.memo(text), []) });

  return async (text, values) => {
    const { statement, columns } = kept.memo(text);
    // Prisma ends a transaction that takes too long, and a statement sent after that would be committed by itself.
    if (!statement.readonly && !client.inTransaction) throw new Error('The transaction has ended.');
    if (statement.reader)
      return statement
        .safeIntegers(false)
        .all(values.map(stored))
        .map((row) => toRow(columns, row));
    statement.run(values.map(stored));
    return [];
  };
}
