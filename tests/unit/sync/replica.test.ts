import { expect, test } from 'vitest';
import { findItem } from '@/sync/held';
import { OWN } from '@/sync/replica';
import { changes, header, item, problem, scripted, seed, texts } from './support';

test('an older page does not bring back what was deleted', async () => {
  const { store, sent } = scripted([changes(5, [item(1, 2)])]);
  store.receive(seed(5, [item(1, 2)]));
  store.receive(seed(3, [item(1, 2), item(2, 3)]));
  await store.sync();
  expect(texts(store)).toEqual(['item 1']);
  expect(sent).toEqual([]);
});

test('part of a newer list makes the store fetch what it missed', async () => {
  const { store, sent } = scripted([changes(6, [item(3, 6)], [2])]);
  store.receive(seed(3, [item(1, 2), item(2, 3)]));
  store.receive(seed(6, [item(3, 6)], false));
  await store.sync();
  expect(sent[0].path).toContain('since=3');
  expect(texts(store)).toEqual(['item 1', 'item 3']);
});

test('a slow answer does not undo a newer page', async () => {
  const { store } = scripted([
    () => {
      store.receive(seed(9, [item(1, 9, { itemText: 'newer' })]));
      return changes(4, [item(1, 4), item(2, 4)]);
    },
  ]);
  await store.pull(1);
  expect(texts(store)).toEqual(['newer']);
});

test('a version that the server does not know starts the list afresh', async () => {
  const { store } = scripted([problem(409), changes(2, [item(1, 2, { itemText: 'from the backup' })])]);
  store.receive(seed(9, [item(1, 9), item(2, 8)]));
  await store.pull(1);
  expect(texts(store)).toEqual(['from the backup']);
});

test('a list that is gone is dropped, and a version that is held is not fetched', async () => {
  const { store, sent } = scripted([problem(404)]);
  await store.pull(1, { version: 1 });
  expect(sent).toEqual([]);
  await store.pull(1, { version: 2 });
  expect(store.getState().lists.size).toBe(0);
});

test.each([{ checklist: 2 }, { finished: true }])(
  'sub-items share their parent’s change to %o while the lists are still to be fetched',
  async (patch) => {
    const saved = item(1, 2, patch);
    Object.assign(saved.meta, { updatedAt: '2031-01-01T00:00:00.000Z' });
    const { store } = scripted([Response.json({ results: [saved] })]);
    const family = [item(1, 1), item(2, 1, { parent: 1 })];
    store.receive([...seed(1, family), { header: header(1, 2), members: [], items: [], whole: true }]);
    store.change([{ operation: { updateItem: { checklistItemId: 'uid 1', ...patch } } }]);
    await store.sync();
    const { lists, waiting } = store.getState();
    expect(waiting).toEqual([]);
    expect([...lists.values()].flatMap(({ items }) => [...items.values()])).toMatchObject([patch, patch]);
  },
);

test('an item on its way between two lists is in one of them, whichever is fetched first', async () => {
  let arrive;
  const moved = { version: 2, checklist: header(2, 2), items: [item(1, 2, { checklist: 2 })], deleted: [] };
  const { store } = scripted([changes(3, [], [1]), () => new Promise((resolve) => (arrive = resolve))]);
  const both = [...seed(2, [item(1, 2)]), { header: header(1, 2), members: [], items: [], whole: true }];
  store.receive(both);
  const pulled = Promise.all([store.pull(1), store.pull(2)]);
  await expect.poll(() => arrive).toBeDefined();
  await new Promise((resolve) => setTimeout(resolve, 10));
  store.receive(both);
  expect(findItem(store.getState().lists, 'uid 1')).toBeDefined();
  arrive(Response.json(moved));
  await pulled;
  expect(findItem(store.getState().lists, 'uid 1')).toMatchObject({ checklist: 2 });
});

const tick = { operation: { updateItem: { checklistItemId: 'uid 1', finished: true } } };
const ticked = (since, version) =>
  Response.json({
    results: [item(1, version, { finished: true })],
    changes: [
      { since, version, checklist: header(version), items: [item(1, version, { finished: true })], deleted: [] },
    ],
  });

test('a batch’s answer spares the fetch, also when the stream is quicker', async () => {
  const { store, sent } = scripted([() => (void store.pull(1, { version: 3 }), ticked(2, 3))]);
  store.receive(seed(2, [item(1, 2)]));
  const { news } = store.getState();
  store.change([tick]);
  await store.sync();
  expect(sent.map(({ path }) => path)).toEqual(['/api/batch?meta=true']);
  expect(store.getState().confirmed.get(1)).toMatchObject({ version: 3 });
  expect(store.getState().news).toBe(news);
});

test('an answer that skips someone else’s change is followed by a fetch', async () => {
  const { store, sent } = scripted([ticked(3, 4), changes(4, [item(1, 4, { finished: true }), item(2, 3)])]);
  store.receive(seed(2, [item(1, 2)]));
  store.change([tick]);
  await store.sync();
  expect(sent[1].path).toContain('since=2');
  expect(texts(store)).toEqual(['item 1', 'item 2']);
});

test('a new list that is saved without its changes being told is fetched by its uid, and never out of sight', async () => {
  const uid = crypto.randomUUID();
  const checklist = { ...header(1, 2), title: 'New', meta: { ...header(1, 2).meta, uid } };
  const titles = () => [...store.getState().lists.values()].map(({ header }) => header.title);
  const { store, sent } = scripted([
    Response.json({ results: [{ checklistId: 2 }] }),
    () => (expect(titles()).toEqual(['List', 'New']), Response.json({ version: 1, checklist, items: [], deleted: [] })),
  ]);
  store.change([{ operation: { addChecklist: { uid, title: 'New' } } }]);
  await store.sync();
  expect(sent[1].path).toContain(`/${uid}/changes?since=0`);
  expect([...store.getState().lists.keys()]).toEqual([1, 2]);
});

test('members join and leave by changes, and a page brings them whole', async () => {
  const [ann, bob, cat] = ['ann', 'bob', 'cat'].map((userName, userId) => ({ userId, userName }));
  const told = { version: 3, checklist: header(3), items: [], deleted: [], members: [cat], removed: { members: [1] } };
  const { store } = scripted([Response.json(told)]);
  const members = () => store.getState().lists.get(1)!.members;
  store.receive([{ ...seed(2, [])[0], members: [ann, bob] }]);
  await store.pull(1);
  expect(members()).toEqual([ann, cat]);
  store.receive([{ ...seed(4, [], false)[0], members: [ann] }]);
  expect(members()).toEqual([ann]);
});

test('the account’s order and preferences outlast a header that was read before them', async () => {
  const own = { version: 5, order: [{ checklistId: 1, position: 'z' }], preferences: { timeZone: 'Asia/Tokyo' } };
  const { store } = scripted([Response.json(own)]);
  await store.pull(OWN);
  store.receive(seed(2, []));
  store.receiveOwn({ version: 4, order: [{ checklistId: 1, position: 'a0' }], preferences: {} });
  expect(store.getState().lists.get(1)!.header.meta.position).toBe('z');
  expect(store.account.timeZone).toBe('Asia/Tokyo');
});

test('a page that was rendered before a list went does not bring it back', async () => {
  const { store } = scripted([problem(410), problem(410)]);
  await store.pull(1);
  store.receive(seed(1, []));
  expect(store.getState().lists.size).toBe(0);
});
