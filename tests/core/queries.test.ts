import Database from 'better-sqlite3';
import pg from 'pg';
import { expect, test, vi } from 'vitest';
import { GET } from '@/app/api/checklists/route';
import { createToken } from '@/core/accounts/tokens';
import { changesSince } from '@/core/changes/checklist';
import { listChecklists } from '@/core/checklists/queries';
import { getChecklistWithItems } from '@/core/items/contents';
import { loadScreenful } from '@/core/items/screenful';
import { findItems } from '@/core/items/search';
import { tallyLists } from '@/core/items/tallies';
import { addItem, createChecklist, deleteItem, restoreItem, updateItem } from '@/core/operations/perform';
import { noticeDueItems } from '@/core/reminders/due';
import { listActivity } from '@/core/sharing/activity';
import { emptyTrash, listTrash } from '@/core/trash';
import { sweep } from '@/core/upkeep';
import { write } from '@/lib/database';
import { onPostgres, useDatabase } from '../support/suite';
import { person, branches } from './cast';

const url = await useDatabase();
const statement = Object.getPrototypeOf(new Database().prepare('SELECT 1'));

test('GET /checklists takes as many queries for 40 lists as for 2', async () => {
  const alice = await person('alice');
  const { secret } = await createToken(alice, { name: 'script' });
  await write((db) => db.token.updateMany({ data: { lastUsedAt: new Date() } }));

  async function queriesAfterAdding(count) {
    for (let n = 0; n < count; n++) await createChecklist(alice, { title: 'List', items: branches('a', 'b') });
    const spy = onPostgres ? vi.spyOn(pg.Client.prototype, 'query') : vi.spyOn(statement, 'all');
    const response = await GET(
      new Request('http://localhost/checklists', { headers: { authorization: `Bearer ${secret}` } }),
    );
    const queries = spy.mock.calls.length;
    spy.mockRestore();
    return { queries, lists: (await response.json()).length };
  }

  const few = await queriesAfterAdding(2);
  expect(few.queries).toBeGreaterThan(0);
  expect(await queriesAfterAdding(38)).toEqual({ queries: few.queries, lists: 40 });
});

test.skipIf(onPostgres)('the log costs a new item one statement, and the queue and the account none', async () => {
  const carol = await person('carol');
  const { id: checklist } = await createChecklist(carol, { title: 'List' });
  const spies = [vi.spyOn(statement, 'all'), vi.spyOn(statement, 'run')];
  await addItem(carol, { itemText: 'a', checklist });
  const sources = spies.flatMap((spy) => spy.mock.contexts.map(({ source }: any) => source));
  vi.restoreAllMocks();
  expect(sources.filter((sql) => /\b(events|jobs|tombstones|accountchanges|users)\b/.test(sql))).toEqual([
    expect.stringMatching(/^INSERT INTO events/),
  ]);
});

// Postgres plans by how much data there is, so there the benchmark shows it.
test.skipIf(onPostgres)('everyday work reads neither all items nor all events', async () => {
  const bob = await person('bob');
  const spies = [vi.spyOn(statement, 'all'), vi.spyOn(statement, 'run')];
  const { id: checklist } = await createChecklist(bob, { title: 'List', items: branches('a', 'b') });
  const { item } = await addItem(bob, { itemText: 'c', checklist, due: '2030-01-01', labels: ['home'] });
  await addItem(bob, { itemText: 'd', parent: item.id, after: null });
  await updateItem(bob, item.id, { finished: true });
  await getChecklistWithItems(bob, checklist);
  await loadScreenful(bob, checklist, { page: 1, of: { finished: false } });
  await tallyLists(bob, await listChecklists(bob));
  await changesSince(bob, checklist, 1);
  await listActivity(bob, checklist, { limit: 10 });
  for (const filter of [{ q: 'c' }, { label: 'home' }, { assignee: bob.userId }, { dueBefore: '2031-01-01' }]) {
    for (const order of ['id', 'due', 'newest'] as const) await findItems(bob, filter, { limit: 10, order });
  }
  await deleteItem(bob, item.id);
  await listTrash(bob);
  await restoreItem(bob, item.id);
  await emptyTrash(bob);
  await noticeDueItems();
  await sweep();
  const sources = new Set(spies.flatMap((spy) => spy.mock.contexts.map(({ source }: any) => source)));
  vi.restoreAllMocks();

  const db = new Database(url.slice('file:'.length));
  const planOf = (sql) => db.prepare(`EXPLAIN QUERY PLAN ${sql}`).all(Array(sql.split('?').length - 1).fill(1));
  // The index of the trash holds only what is in it.
  const readsAll = ({ detail }: any) => /^SCAN (main\.)?(checklistitems|events)(?!.*deletedAt_idx)/.test(detail);
  expect(sources.size).toBeGreaterThan(40);
  expect([...sources].filter((sql) => planOf(sql).some(readsAll))).toEqual([]);
  db.close();
});
