import { AsyncLocalStorage } from 'node:async_hooks';
import { config } from '@/lib/config';
import { idle, stir } from '@/lib/idle';
import { currentLanguage, inLanguage } from '@/lib/messages/catalogue';
import { singleton } from '@/lib/singleton';
import { openEngine } from './open';
import type { Engine, Reader, Sql, Work, Writer } from './types';

export type { Prisma, Reader, Row, Writer } from './types';

interface Transaction {
  reader: Reader;
  sql: Sql;
  writer?: Writer;
  onCommit: (() => void)[];
  /** Work started inside a transaction can outlive it, and must then not use it. */
  ended: boolean;
}

const state = singleton('database', () => ({
  engine: undefined as Promise<Engine> | undefined,
  transactions: new AsyncLocalStorage<Transaction | 'background'>(),
}));

/** Opens and migrates the database on first use. */
export function database(): Promise<Engine> {
  if (state.transactions.getStore() !== 'background') stir();
  return (state.engine ??= openEngine(config()).catch((error: unknown) => {
    state.engine = undefined;
    throw error;
  }));
}

export async function closeDatabase(): Promise<void> {
  const engine = await state.engine;
  state.engine = undefined;
  await engine?.close();
}

function current(): Transaction | undefined {
  const transaction = state.transactions.getStore();
  return transaction === 'background' || transaction?.ended ? undefined : transaction;
}

/** For work that no request asked for. Its reads do not keep the instance awake. */
export function inBackground<T>(work: () => Promise<T>): Promise<T> {
  return state.transactions.run('background', work);
}

async function within<T>(transaction: Transaction, work: () => Promise<T>): Promise<T> {
  try {
    // Prisma's promises are lazy, so they are awaited inside the scope.
    return await state.transactions.run(transaction, async () => await work());
  } finally {
    transaction.ended = true;
  }
}

/** Reads committed data or, inside `write` or `snapshot`, what that transaction sees. */
export async function read<T>(work: Work<Reader, T>): Promise<T> {
  return work(current()?.reader ?? (await database()).reader);
}

/** Several reads that see the same moment. */
export async function snapshot<T>(work: Work<Reader, T>): Promise<T> {
  const outer = current();
  if (outer) return work(outer.reader);
  return (await database()).snapshot((reader, sql) =>
    within({ reader, sql, onCommit: [], ended: false }, () => work(reader)),
  );
}

/**
 * The only way to write: all or nothing, and durable when it resolves. Inside another `write` it joins that one, so a
 * caller must not catch its failure and carry on. The work may be run again, and on SQLite it holds up all other writes.
 */
export async function write<T>(work: Work<Writer, T>): Promise<T> {
  const outer = current()?.writer;
  if (outer) return work(outer);
  let onCommit: (() => void)[] = [];
  // SQLite's queue runs the work in the scope of whichever request came first.
  const language = currentLanguage();
  const result = await (
    await database()
  ).write((writer, sql) => {
    onCommit = [];
    return within({ reader: writer, writer, sql, onCommit, ended: false }, () =>
      inLanguage(language, () => work(writer)),
    );
  });
  idle.wroteAt = performance.now();
  stir();
  for (const callback of onCommit) callback();
  return result;
}

/** For `./sql`. */
export async function runSql(text: string, values: unknown[], use: 'read' | 'write' = 'read'): Promise<unknown[]> {
  const transaction = current();
  if (use === 'write' && !transaction?.writer) throw new Error('This statement needs a write in progress.');
  return (transaction ?? (await database())).sql(text, values);
}

export function isWriting(): boolean {
  return current()?.writer !== undefined;
}

export function afterCommit(callback: () => void): void {
  const transaction = current();
  if (!transaction?.writer) throw new Error('afterCommit needs a write in progress.');
  transaction.onCommit.push(callback);
}

/** Makes other writes that take the same name wait for this one. SQLite's writes already take turns. */
export async function lock(name: string): Promise<void> {
  if (!isWriting() || config().provider === 'sqlite') return;
  const { lockScope = '' } = await database();
  await runSql('SELECT pg_advisory_xact_lock(hashtextextended(?, 0))', [lockScope + name]);
}
