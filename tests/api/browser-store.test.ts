import { expect, test } from 'vitest';
import { matching } from '@/components/views/matching';
import { memoryStorage } from '@/sync/storage';
import { Store } from '@/sync/store';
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
