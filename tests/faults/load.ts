import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished } from 'vitest';
import { client } from '../support/client';
import { query } from '../support/databases';
import { type Server, startServer } from '../support/server';

export const LONG = process.env.FAULTS === 'long';
export const ENGINES = ['sqlite', 'postgres'];
const WRITERS = 16;
const BATCH_SIZE = 3;

export function report(figures: object) {
  console.log(JSON.stringify(figures));
}

/** A server that is killed when the test ends. */
export async function serving(...args: Parameters<typeof startServer>) {
  const server = await startServer(...args);
  onTestFinished(async () => void (await server.stop('SIGKILL')));
  return server;
}

/**
 * Sixteen writers that send batches to `url`, and the record of what became of each. A batch adds three items, named
 * `NUMBER/PART`, across two lists. With `retry`, a writer sends it again under the same Idempotency-Key until it is taken.
 */
export async function writersFor(server: Server, { url = server.url, retry = false, notes = '' } = {}) {
  const lists = [await server.admin.newList('One'), await server.admin.newList('Two')].map((list) => list.checklistId);
  const { token } = await server.admin.must('POST', '/api/tokens', { name: 'Load' });
  const caller = client(url, { authorization: `Bearer ${token}` });
  const acknowledged = new Set<string>();
  /** By status, with 0 for no answer. */
  const answers: Record<number, number> = {};
  let [sent, running, writing] = [0, false, [] as Promise<void>[]];
  let ended = false;
  onTestFinished(() => void (ended = true));

  async function writeOne() {
    const name = String(sent++);
    const operations = Array.from({ length: BATCH_SIZE }, (_, part) => ({
      addItem: { itemText: `${name}/${part}`, checklist: lists[(sent + part) % 2], ...(notes && { notes }) },
    }));
    do {
      const { status } = await caller
        .post('/api/batch', { operations }, retry ? { 'idempotency-key': name } : {})
        .catch(() => ({ status: 0 }));
      answers[status] = (answers[status] ?? 0) + 1;
      if (status === 200) return void acknowledged.add(name);
      await sleep(50);
    } while (retry && !ended);
  }

  return {
    answers,
    caller,
    lists,
    start() {
      running = true;
      writing = Array.from({ length: WRITERS }, async () => {
        while (running && !ended) await writeOne();
      });
    },
    async stop() {
      running = false;
      await Promise.all(writing);
    },
    async untilMore(count: number) {
      const goal = acknowledged.size + count;
      await expect.poll(() => acknowledged.size).toBeGreaterThanOrEqual(goal);
    },
    /** Reads the database itself: no acknowledged batch is lost, none is partial or doubled, and the totals agree. */
    async audit() {
      const parts = new Map<string, number>();
      const rows = await query(server.databaseUrl, `SELECT text FROM checklistitems WHERE "checklistId" IN (${lists})`);
      for (const { text } of rows) parts.set(text.split('/')[0], (parts.get(text.split('/')[0]) ?? 0) + 1);
      expect([...acknowledged].filter((name) => !parts.has(name))).toEqual([]);
      expect([...parts].filter(([, count]) => count !== BATCH_SIZE)).toEqual([]);
      const totals = await query(server.databaseUrl, `SELECT "itemCount" FROM checklists WHERE id IN (${lists})`);
      expect(totals[0].itemCount + totals[1].itemCount).toBe(rows.length);
      await expectIntact(server.databaseUrl);
      return { sent, acknowledged: acknowledged.size, stored: parts.size };
    },
  };
}

async function expectIntact(url: string) {
  if (url.startsWith('file:')) {
    expect(await query(url, 'PRAGMA integrity_check')).toEqual([{ integrity_check: 'ok' }]);
    expect(await query(url, 'PRAGMA foreign_key_check')).toEqual([]);
    return;
  }
  await query(url, 'CREATE EXTENSION IF NOT EXISTS amcheck');
  // It throws at an index that disagrees with its table.
  const checked = await query(
    url,
    `SELECT bt_index_check(oid, true) FROM pg_class WHERE relkind = 'i' AND relnamespace = 'public'::regnamespace`,
  );
  expect(checked.length).toBeGreaterThan(0);
}
