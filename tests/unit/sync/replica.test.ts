import { expect, test } from 'vitest';
import { findItem } from '@/sync/held';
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
