// Three browsers' stores, a real server, and a network that loses, repeats and delays.
import { expect, test } from 'vitest';
import { newUid } from '@/sync/held';
import { memoryStorage } from '@/sync/storage';
import { Store } from '@/sync/store';
import { childrenOf, treeOf } from '@/sync/tree';
import { badNetwork, seeded } from '../support/bad-network';
import { query } from '../support/databases';
import { useServer } from '../support/suite';

const server = await useServer();
const people = [await server.newUser('alice'), await server.newUser('bob'), await server.newUser('carol')];
const SEEDS = process.env.SEEDS?.split(',').map(Number) ?? [1, 2];
const STEPS = 700;

async function sharedList() {
  const { checklistId } = await people[0].newList('Shopping');
  for (const { name } of people.slice(1)) {
    await people[0].must('POST', `/api/checklists/${checklistId}/members`, { userName: name, role: 'editor' });
  }
  return checklistId;
}

/** Closing it abandons its requests in mid-air, and keeps only the outbox and the confirmed copy. */
function browserOf(person, network) {
  const storage = memoryStorage();
  const browser = {
    store: undefined as unknown as Store,
    reopen() {
      const copies = structuredClone([...(browser.store?.getState().confirmed.values() ?? [])]);
      const send = network.fetchAs(server.url, person.headers);
      const whileOpen = (work) => (browser.store === store ? work() : new Promise(() => undefined));
      const store: Store = new Store({
        account: { userId: person.userId },
        fetch: (path, init) => whileOpen(() => send(path, init)),
        storage: { ...storage, update: (change) => whileOpen(() => storage.update(change)) },
        later: network.later,
      });
      browser.store = store;
      store.restore(copies);
      void store.sync();
    },
  };
  browser.reopen();
  return browser;
}

function randomOperation({ pick }, store, listIds, word) {
  const checklist = pick(listIds);
  const items = [...(store.getState().lists.get(checklist)?.items.values() ?? [])];
  const add = { addItem: { uid: newUid(), itemText: word, checklist } };
  if (items.length < 2) return add;
  const item = pick(items);
  const checklistItemId = item.meta.uid;
  const changes = [
    { itemText: word },
    { notes: word },
    { priority: pick([1, 2, 3]) },
    { finished: !item.finished },
    { after: pick([null, ...items.filter((other) => other !== item).map(({ meta }) => meta.uid)]) },
    { checklist: pick(listIds) },
  ];
  const updates = changes.map((change) => ({ updateItem: { checklistItemId, ...change } }));
  return pick([add, add, { deleteItem: { checklistItemId } }, ...updates]);
}

/** What the items must be if each accepted operation took effect once, in order, on its own fields alone. */
function modelOf(operations) {
  const items = {};
  for (const { addItem, updateItem, deleteItem } of operations) {
    const { uid, checklistItemId = uid, after, ...fields } = addItem ?? updateItem ?? deleteItem;
    if (deleteItem) Reflect.deleteProperty(items, checklistItemId);
    else items[checklistItemId] = { finished: false, ...items[checklistItemId], ...fields };
  }
  return items;
}

const essence = ({ itemText, notes, priority, finished, checklist }) => ({
  itemText,
  notes,
  priority,
  finished,
  checklist,
});
const keyed = (items) => items.map((item) => [item.meta.uid, essence(item)]);
const sorted = (all) => all.map((one) => JSON.stringify(one)).sort();

test.for(SEEDS)('three browsers end equal to the server, with nothing lost or doubled (seed %i)', async (seed) => {
  const random = seeded(seed);
  const network = badNetwork(random);
  const listIds = [await sharedList(), await sharedList()];
  const browsers = people.map((person) => browserOf(person, network));
  const made: any[] = [];

  for (let step = 0; step < STEPS; step++) {
    const browser = random.pick(browsers);
    if (random.chance(0.25)) {
      made.push(randomOperation(random, browser.store, listIds, `word ${step}`));
      browser.store.change([{ operation: made.at(-1) }]);
    }
    // An event from the stream.
    if (random.chance(0.1)) void browser.store.pull(random.pick(listIds));
    await network.step();
    if (random.chance(0.02)) browser.reopen();
  }
  network.faulty = false;
  while (await network.step());
  for (const { store } of browsers) for (const id of listIds) void store.pull(id);
  while (await network.step());

  const lists = await Promise.all(listIds.map((id) => people[0].must('GET', `/api/checklists/${id}?meta=true`)));
  for (const { store } of browsers) {
    expect(store.getState().waiting).toEqual([]);
    for (const { checklistId, checklistItems } of lists) {
      expect(keyed(childrenOf(treeOf(store.getState().lists.get(checklistId))))).toEqual(keyed(checklistItems));
    }
  }

  const accepted = [...network.accepted.values()].flat();
  expect(Object.fromEntries(keyed(lists.flatMap(({ checklistItems }) => checklistItems)))).toEqual(modelOf(accepted));

  // Each change was either accepted or shown as refused. A delete that someone else got in first is neither.
  const refused = browsers.flatMap(({ store }) => store.getState().refused.map(({ operation }) => operation));
  const lasting = (all) => sorted(all.filter(({ deleteItem }) => !deleteItem));
  expect(lasting([...accepted, ...refused])).toEqual(lasting(made));

  const written = `action = 'added' OR (action = 'edited' AND detail LIKE '%["text"]%')`;
  const history = await query(
    server.databaseUrl,
    `SELECT "subjectText" AS subject FROM events WHERE "checklistId" IN (${listIds}) AND (${written})`,
  );
  const texts = accepted.map(({ addItem, updateItem }) => (addItem ?? updateItem)?.itemText).filter(Boolean);
  expect(history.map(({ subject }) => subject).sort()).toEqual(texts.sort());
  expect(Math.min(...Object.values(network.faults), accepted.length / 10)).toBeGreaterThan(5);
});
