import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linesOf } from '@/components/items/lines';
import { newUid } from '@/sync/held';
import { memoryStorage } from '@/sync/storage';
import { Store } from '@/sync/store';
import { childrenOf, familyOf, treeOf } from '@/sync/tree';
import { matching } from '@/components/views/matching';
import { useServer } from '../support/suite';

const server = await useServer();
const alice = await server.newUser();

async function openStore(listIds) {
  const store = new Store({
    account: { userId: alice.userId, timeZone: 'UTC' },
    storage: memoryStorage(),
    fetch: (path, init) => fetch(server.url + path, { ...init, headers: { ...init.headers, ...alice.headers } }),
  });
  for (const id of listIds) await store.pull(id);
  return store;
}

/** What a person would see, without what only the server can know. */
function shown(store) {
  return [...store.getState().lists.values()].map((list) => {
    const lines = linesOf(treeOf(list), childrenOf(treeOf(list)), new Set());
    return lines.map(({ item: { checklistItemId, parent, meta, ...fields }, depth }) => ({ ...fields, depth }));
  });
}

function randomOperation(store, listIds, [kind, first, second]) {
  const items = [...store.getState().lists.values()].flatMap((list) => [...list.items.values()]);
  const item = items[first % items.length];
  const checklist = listIds[second % 2];
  if (!item || kind === 0) return { addItem: { uid: newUid(), itemText: `new ${first}`, checklist } };
  const tree = treeOf(store.getState().lists.get(item.checklist));
  const outside = [...tree.byId.values()].filter((other) => !familyOf(tree, item).includes(other));
  const other = outside[second % outside.length];
  const update = (patch) => ({ updateItem: { checklistItemId: item.meta.uid, ...patch } });
  return [
    { addItem: { uid: newUid(), itemText: `child ${first}`, parent: item.meta.uid } },
    update({ finished: !item.finished, occurrence: item.repeat && item.due }),
    update({ parent: other?.meta.uid ?? null }),
    update({ parent: tree.byId.get(other?.parent ?? 0)?.meta.uid ?? null, after: other?.meta.uid ?? null }),
    update({ checklist }),
    update({ priority: second % 4 || null, labels: second % 2 ? ['a'] : [], notes: second % 3 ? 'notes' : null }),
    update({ due: '2090-01-31', repeat: `FREQ=MONTHLY;COUNT=${2 + (second % 3)}` }),
    { deleteItem: { checklistItemId: item.meta.uid } },
  ][kind - 1];
}

test('what the store shows before saving is what the server then makes of it', async () => {
  const steps = fc.array(fc.tuple(fc.constantFrom(0, 0, 1, 1, 2, 2, 2, 3, 4, 5, 6, 7, 8), fc.nat(50), fc.nat(50)), {
    minLength: 25,
    maxLength: 30,
  });
  const holds = fc.asyncProperty(steps, async (all) => {
    const listIds = [(await alice.newList('A')).checklistId, (await alice.newList('B')).checklistId];
    const store = await openStore(listIds);
    for (const [index, step] of all.entries()) {
      store.change([{ operation: randomOperation(store, listIds, step) }]);
      if (index % 12 !== 11 && index !== all.length - 1) continue;
      const foreseen = shown(store);
      await store.sync();
      expect(store.getState()).toMatchObject({ waiting: [], refused: [] });
      expect(shown(store)).toEqual(foreseen);
    }
    expect(shown(await openStore(listIds))).toEqual(shown(store));
  });
  await fc.assert(holds, { seed: 4, numRuns: 10, endOnFailure: true });
});

test('ticks that wait together follow a short month as the server does', async () => {
  const { checklistId } = await alice.newList('Rent', [{ itemText: 'Pay', due: '2090-01-31', repeat: 'FREQ=MONTHLY' }]);
  const store = await openStore([checklistId]);
  const current = () => [...store.getState().lists.get(checklistId)!.items.values()][0]!;
  for (const due of ['2090-02-28', '2090-03-31', '2090-04-30']) {
    store.change([
      { operation: { updateItem: { checklistItemId: current().meta.uid, finished: true, occurrence: current().due } } },
    ]);
    expect(current().due).toBe(due);
  }
  await store.sync();
  expect(current().due).toBe('2090-04-30');
});

test('the browser’s filters find what the server’s do', async () => {
  const { checklistId } = await alice.newList('Filters', [
    { itemText: 'Café Тест', labels: ['Économie'], due: '2090-03-09T23:30:00-05:00', timeZone: 'America/New_York' },
    { itemText: '50% off', notes: 'cafe', due: '2090-03-09', priority: 1 },
    { itemText: '500 off', finished: true, assignee: alice.userId },
  ]);
  const { lists } = (await openStore([checklistId])).getState();
  const filters = [
    { q: 'CAFE' },
    { q: 'тест caf' },
    { q: '50%' },
    { label: 'economie' },
    { dueBefore: '2090-03-10' },
    { dueAfter: '2090-03-09' },
    { priority: 1 },
    { finished: true },
    { assignee: alice.userId },
  ];
  for (const filter of filters) {
    const found = await alice.must(
      'GET',
      `/api/checklistitems?${new URLSearchParams({ ...filter, checklist: checklistId } as any)}`,
    );
    expect(found).not.toEqual([]);
    expect(matching(lists, filter, 'UTC', new Map())).toMatchObject(found);
  }
});
