// A small request must not make the server send or keep something huge.
import { randomBytes, randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { memoryStorage } from '@/sync/storage';
import { Store } from '@/sync/store';
import { query } from '../support/databases';
import { useServer } from '../support/suite';
import { contractOf } from './support/contract';
import { times } from './support/raw';

const server = await useServer();
const contract = await contractOf(server);
const alice = await server.newUser();
const KB = 1024;

/** As long as notes can be, and hard to compress. */
const longNotes = () => randomBytes(37_500).toString('base64');
const keyed = () => ({ 'idempotency-key': randomUUID() });
const ticks = (count, checklistItemId) =>
  times(count, (n) => ({ updateItem: { checklistItemId, finished: n % 2 === 0 } }));

async function heavyList(count) {
  const list = await alice.newList(
    'Heavy',
    times(count, (n) => ({ itemText: `item ${n}`, notes: longNotes() })),
  );
  const ids = list.checklistItems.map((item) => item.checklistItemId);
  return { id: list.checklistId, ids, path: `/api/checklists/${list.checklistId}` };
}

async function expectNothingLargeKept() {
  const [{ size }] = await query(server.databaseUrl, 'SELECT max(length(answer)) AS size FROM replays');
  // The limit is on bytes, which are stored in base64.
  expect(Number(size)).toBeLessThan(350 * KB);
}

test('a long batch is refused at the operation that takes its answer past 2 MB, and changes nothing', async () => {
  const { ids, path } = await heavyList(1);
  const { url } = await alice.must('POST', `${path}/links`, { role: 'editor' });
  const before = (await alice.get(path)).headers.get('etag');
  const guest = server.bearer(url.split('/').at(-1));
  const { status, body } = await guest.post('/api/batch', { operations: ticks(1000, ids[0]) }, keyed());
  expect(status).toBe(413);
  expect(body.errors).toEqual([{ pointer: '/operations/41/updateItem', detail: expect.stringContaining('2 MB') }]);
  expect((await alice.get(path)).headers.get('etag')).toBe(before);
  await expectNothingLargeKept();
});

test('a batch of up to 200 is carried out, with only ids past 2 MB, and its retry has only ids', async () => {
  const { ids, path } = await heavyList(1);
  const [operations, key] = [ticks(199, ids[0]), keyed()];
  const send = () => alice.post('/api/batch', { operations: [...operations, { addChecklist: { title: 'New' } }] }, key);
  const first = await send();
  contract.expectAnswer('POST /api/batch', first);
  expect(first.text.length).toBeLessThan(2100 * KB);
  const omitted = { checklistItemId: ids[0], omitted: true };
  expect(first.body.results.slice(40, 42)).toEqual([expect.objectContaining({ notes: expect.any(String) }), omitted]);
  const after = await alice.get(path);
  expect(after.body.checklistItems[0].finished).toBe(true);

  const retry = await send();
  expect([retry.status, retry.headers.get('idempotent-replayed')]).toEqual([200, 'true']);
  expect(retry.body.results).toEqual([
    ...times(199, () => omitted),
    { checklistId: expect.any(Number), omitted: true },
  ]);
  expect((await alice.get(path)).headers.get('etag')).toBe(after.headers.get('etag'));
  await expectNothingLargeKept();
});

test('the outbox loses none of 200 ticks of items with long notes, though the first answer never arrives', async () => {
  const { checklistId } = await alice.newList(
    'Heavy',
    times(200, (n) => `item ${n}`),
  );
  await query(
    server.databaseUrl,
    `UPDATE checklistitems SET notes = '${longNotes()}' WHERE "checklistId" = ${checklistId}`,
  );
  const sent: number[] = [];
  const store = new Store({
    account: { userId: alice.userId, timeZone: 'UTC' },
    storage: memoryStorage(),
    later: () => () => {},
    async fetch(path, init) {
      const answer = await fetch(server.url + path, { ...init, headers: { ...init.headers, ...alice.headers } });
      if (init.body && sent.push(JSON.parse(init.body as string).operations.length) === 1) throw new Error('No signal');
      return answer;
    },
  });
  await store.pull(checklistId);
  const items = () => [...store.getState().confirmed.get(checklistId)!.items.values()];
  store.change(
    items().map(({ meta }) => ({ operation: { updateItem: { checklistItemId: meta.uid, finished: true } } })),
  );
  await store.sync();
  await store.sync();
  expect(sent).toEqual([200, 200]);
  expect(store.getState()).toMatchObject({ waiting: [], refused: [] });
  expect(items().filter(({ finished, notes }) => finished && notes?.length === 50_000)).toHaveLength(200);
  await expectNothingLargeKept();
});

test('an ordinary list of thousands of items is kept whole for a retry', async () => {
  const checklistItems = times(3000, (n) => ({ itemText: `item ${n}` }));
  const key = keyed();
  const send = () => alice.post('/api/checklists?meta=true', { title: 'Long', checklistItems }, key);
  const [first, retry] = [await send(), await send()];
  expect(first.text.length).toBeGreaterThan(600 * KB);
  expect([retry.status, retry.text === first.text]).toEqual([201, true]);
  await expectNothingLargeKept();
});

test('a retry whose answer was too large to keep is sent to what the request made or changed', async () => {
  const { id, path } = await heavyList(10);
  const file = (await alice.get(`${path}/export?format=json`)).text;
  const lists = async () => (await query(server.databaseUrl, 'SELECT id FROM checklists')).length;
  for (const [target, body, place] of [
    [`${path}/duplicate?meta=true`, undefined, (made) => `/api/checklists/${made.checklistId}?meta=true`],
    [`/checklists/${id}/reset`, undefined, () => `/checklists/${id}`],
    ['/api/import?format=json', file, (made) => `/api/import/${made.importId}`],
  ] as const) {
    const key = keyed();
    const first = await alice.post(target, body, key);
    expect(first.text.length).toBeGreaterThan(480 * KB);
    const count = await lists();
    const retry = await alice.post(target, body, key);
    expect([retry.status, retry.headers.get('location')]).toEqual([303, place(first.body)]);
    expect((await alice.get(place(first.body))).status).toBe(200);
    expect(await lists()).toBe(count);
  }

  const key = keyed();
  const preview = () => alice.post('/api/import?dryRun=true', file, key);
  expect((await preview()).status).toBe(200);
  expect((await preview()).body).toMatchObject({ status: 409, detail: expect.stringContaining('too large to keep') });
  await expectNothingLargeKept();
});

test('of a run of edits to long notes, the activity keeps what the first and the last overwrote', async () => {
  const bob = await server.newUser('bob');
  const { checklistId, checklistItems } = await alice.newList('Essay', [{ itemText: 'a', notes: 'Start' }]);
  const path = `/api/checklists/${checklistId}`;
  await alice.must('POST', `${path}/members`, { userName: bob.name, role: 'editor' });
  const save = (user, ...drafts) =>
    user.must('POST', '/api/batch', {
      operations: drafts.map((notes) => ({
        updateItem: { checklistItemId: checklistItems[0].checklistItemId, notes },
      })),
    });
  const draft = (name) => name.padEnd(50_000, '.');
  const kept = async () =>
    (
      await query(server.databaseUrl, `SELECT detail FROM events WHERE "checklistId" = ${checklistId} ORDER BY id`)
    ).flatMap(({ detail }) => JSON.parse(detail ?? '{}').notes?.replace(/\.+$/, '') ?? []);

  await save(alice, ...times(15, (n) => draft(`A${n}`)));
  expect(await kept()).toEqual(['Start', 'A13']);
  // Neither another's version nor one that was wiped can be pushed out by typing on.
  await save(bob, draft('B0'), draft('B1'), draft('B2'), 'x', 'xy', draft('B3'), draft('B4'));
  expect(await kept()).toEqual(['Start', 'A13', 'A14', 'B2', 'x', 'xy', 'B3']);
});
