import { expect, test } from 'vitest';
import { memoryStorage } from '@/sync/storage';
import { add, changes, item, problem, scripted, seed, texts } from './support';

const saved = () => Response.json({ results: [] });

test('a batch is stored before it is sent, and sent again unchanged, even after a reload', async () => {
  const storage = memoryStorage();
  let storedAtSend;
  const lost = async () => {
    storedAtSend = await storage.update((stored) => stored);
    throw new TypeError('lost');
  };
  const first = scripted([lost], storage);
  first.store.change([add('a')]);
  expect(texts(first.store)).toEqual(['a']);
  await first.store.sync();
  expect(storedAtSend.flight).toMatchObject({
    key: first.sent[0].headers['idempotency-key'],
    body: first.sent[0].body,
  });
  first.store.change([add('b')]);
  await first.store.sync();

  const second = scripted([saved(), saved(), changes(3, [])], storage);
  await second.store.sync();
  expect(second.sent[0]).toEqual(first.sent[0]);
  expect(second.sent[1].texts).toEqual(['b']);
  expect(second.sent[1].headers['idempotency-key']).not.toBe(first.sent[0].headers['idempotency-key']);
  expect(second.store.getState()).toMatchObject({ waiting: [], connection: 'online' });
});

test.each([
  ['a fault of the server', () => problem(503), 'offline', 500],
  ['too many requests', () => problem(429, undefined, { 'retry-after': '9' }), 'offline', 9000],
  ['a proxy’s own 404', () => new Response('<h1>Not found', { status: 404 }), 'offline', 500],
  ['a Wi-Fi portal’s page', () => new Response('<h1>Welcome'), 'offline', 500],
  ['an ended session', () => problem(401), 'signed-out', 500],
])('%s keeps everything for later', async (_, answer, connection, pause) => {
  const { store, pauses } = scripted([answer]);
  store.change([add('a')]);
  await store.sync();
  expect(store.getState()).toMatchObject({ connection, waiting: [{ text: 'a' }], refused: [] });
  expect(pauses).toEqual([pause]);
});

test('only the operation at fault is set aside, and can be tried again', async () => {
  const answers = [problem(422, '/operations/1/addItem/itemText'), saved(), changes(2, [])];
  const { store, sent } = scripted(answers);
  store.change([add('a'), add('b'), add('c')]);
  await store.sync();
  expect(sent[1].texts).toEqual(['a', 'c']);
  const { refused, waiting } = store.getState();
  expect({ refused, waiting }).toMatchObject({ refused: [{ text: 'b', reason: 'Not this one.' }], waiting: [] });

  answers.push(saved(), changes(3, []));
  await store.retry(refused[0].id);
  expect(sent[3].texts).toEqual(['b']);
  expect(store.getState().refused).toEqual([]);
});

test('deleting what someone else has deleted is no failure', async () => {
  const { store } = scripted([problem(410, '/operations/0/deleteItem'), changes(3, [], [1])]);
  store.receive(seed(2, [item(1, 2)]));
  store.change([{ operation: { deleteItem: { checklistItemId: 'uid 1' } } }]);
  await store.sync();
  expect(store.getState()).toMatchObject({ waiting: [], refused: [] });
  expect(texts(store)).toEqual([]);
});

test('a saved change stays in sight while its list cannot be fetched', async () => {
  const { store } = scripted([saved()]);
  store.change([add('a')]);
  await store.sync();
  expect(store.getState().waiting).toEqual([]);
  expect(texts(store)).toEqual(['a']);
});

test('two tabs send one request under one key, and neither drops what the other added', async () => {
  const storage = memoryStorage();
  let release;
  const slow = scripted([() => new Promise((resolve) => (release = resolve)), saved(), changes(3, [])], storage);
  const quick = scripted([saved()], storage);
  slow.store.change([add('a')]);
  await expect.poll(() => release).toBeDefined();
  quick.store.change([add('b')]);
  await quick.store.sync();
  release(saved());
  await slow.store.sync();
  expect(slow.sent.slice(0, 2)).toEqual(quick.sent);
  expect(quick.sent.map((request) => request.texts)).toEqual([['a'], ['b']]);
});

test('without storage it works in memory, and says so', async () => {
  const { store, sent } = scripted([saved(), changes(2, [])], {
    ...memoryStorage(),
    update: () => Promise.reject(new Error('blocked')),
  });
  store.change([add('a')]);
  await store.sync();
  expect(sent[0].texts).toEqual(['a']);
  expect(store.durable).toBe(false);
});

test('batches stay within the limits on operations and size', async () => {
  const { store, sent } = scripted(
    Array.from({ length: 20 }, saved).map((answer) => () => (sent.at(-1).body ? answer : changes(2, []))),
  );
  store.change(Array.from({ length: 1100 }, (_, index) => add(String(index).padEnd(2000, '語'))));
  await store.sync();
  const batches = sent.filter(({ body }) => body);
  expect(Math.max(...batches.map(({ body }) => Buffer.byteLength(body)))).toBeLessThan(1024 * 1024);
  expect(batches.flatMap((batch) => batch.texts.map((text) => parseInt(text)))).toEqual([...Array(1100).keys()]);
});
