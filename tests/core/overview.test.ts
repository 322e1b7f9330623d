// The server counts in SQL and the browser from what it holds, whole or not.
import { expect, test } from 'vitest';
import { listChecklists } from '@/core/checklists/queries';
import { getChecklistWithItems } from '@/core/items/contents';
import { tallyLists } from '@/core/items/tallies';
import { addItem, createChecklist, deleteItem, updateChecklist, updateItem } from '@/core/operations/perform';
import { addDays } from '@/lib/dates/calendar';
import { today } from '@/lib/dates/due';
import { encodeHeader, headerView, itemViews } from '@/protocols/rest/codecs/checklist';
import { encodeItem } from '@/protocols/rest/codecs/item';
import { fold } from '@/rules/fold';
import { NO_TALLY, overviewOf } from '@/rules/views/overview';
import { withChanges, withPageList } from '@/sync/merge';
import { overlaid, rehearse } from '@/sync/overlay';
import { heldOverview } from '@/sync/overview';
import type { HeldList } from '@/sync/types';
import { seeded } from '../support/bad-network';
import { useDatabase } from '../support/suite';
import { person } from './cast';

await useDatabase();

const timeZone = 'Pacific/Kiritimati';
const day = today(timeZone);

async function serverOverview(actor) {
  const lists = await listChecklists(actor);
  const tallies = await tallyLists(actor, lists);
  return overviewOf(
    lists.map((list) => ({
      ...list,
      progress: { done: list.finishedCount, total: list.itemCount },
      tally: tallies.get(list.id) ?? NO_TALLY,
    })),
  );
}

/** As a page would bring it. */
async function pageList(actor, id) {
  const list = await getChecklistWithItems(actor, id);
  const counts = { done: list.finishedCount, total: list.itemCount, tally: (await tallyLists(actor, [list])).get(id) };
  const [header, items] = [encodeHeader(headerView(list, true)), itemViews(list, list.items, true).map(encodeItem)];
  return JSON.parse(JSON.stringify({ header, items, members: [], whole: true, counts }));
}

const shown = ({ today, assigned, labels, shelves }, spell = (name) => name) => ({
  today,
  assigned,
  labels: labels.map(({ name, count }) => [spell(name), count]),
  shelves: Object.values<any[]>(shelves).map((lists) => lists.map(({ id, progress }) => [id, progress])),
});

function randomFields({ pick }, userId) {
  const times = ['', 'T00:00', 'T23:59', 'T12:00:00Z'];
  return {
    due: pick([null, ...[-1, 0, 1, 2].map((days) => addDays(day, days) + pick(times))]),
    labels: pick([[], ['Café'], ['cafe', 'work'], ['Work', 'zoo']]),
    assignee: pick([null, userId]),
    finished: pick([false, false, true]),
  };
}

async function furnished(name, random) {
  const actor = { ...(await person(name)), timeZone };
  const ids: number[] = [];
  for (const flags of [{}, {}, { archived: true }, { template: true }]) {
    const { id: checklist } = await createChecklist(actor, { title: 'List', ...flags });
    for (let n = 0; n < 12; n++)
      await addItem(actor, { itemText: 'x', checklist, ...randomFields(random, actor.userId) });
    ids.push(checklist);
  }
  await updateChecklist(actor, ids[1], { after: null });
  return { actor, ids, reader: { userId: actor.userId, timeZone, day } };
}

test('the sidebar’s counts follow each change, in the account’s zone', async () => {
  const carol = { ...(await person('carol')), timeZone };
  const { id: checklist } = await createChecklist(carol, { title: 'Home' });
  const add = async (fields) => (await addItem(carol, { itemText: 'x', checklist, ...fields })).item;
  const first = await add({ due: day, labels: ['Café'], assignee: carol.userId });
  await add({ due: `${day}T23:59`, labels: ['cafe', 'work'] });
  await add({ due: `${addDays(day, 1)}T00:00` });

  const work = { name: 'work', count: 1 };
  expect(await serverOverview(carol)).toMatchObject({
    today: 2,
    assigned: 1,
    labels: [{ name: 'Café', count: 2 }, work],
  });
  await updateItem(carol, first.id, { finished: true });
  expect(await serverOverview(carol)).toMatchObject({
    today: 1,
    assigned: 0,
    labels: [{ name: 'cafe', count: 1 }, work],
  });
  await updateChecklist(carol, checklist, { archived: true });
  expect(await serverOverview(carol)).toMatchObject({ today: 0, labels: [] });
});

test.for([1, 2])(
  'the browser counts as the server does, with all, some or none of the items (seed %i)',
  async (seed) => {
    const random = seeded(seed);
    const { actor, ids, reader } = await furnished(`dan${seed}`, random);
    const given = await Promise.all(ids.map((id) => pageList(actor, id)));
    const holding = (share) =>
      new Map(
        given.map((list) => {
          const items = list.items.filter(() => random.chance(share));
          return [list.header.checklistId, withPageList(undefined, { ...list, items, whole: share === 1 }).list];
        }),
      );
    const expected = shown(await serverOverview(actor));
    const afterMidnight = (lists) => heldOverview(lists, { ...reader, day: addDays(day, 1) }).today;
    expect(afterMidnight(holding(1))).toBeGreaterThan(expected.today);
    for (const share of [1, 0.5, 0]) {
      expect(shown(heldOverview(holding(share), reader))).toEqual(expected);
      expect(afterMidnight(holding(share))).toBe(afterMidnight(holding(1)));
    }
  },
);

test.for([3, 4])(
  'in part of a list, counts are right before and after each change is saved (seed %i)',
  async (seed) => {
    const random = seeded(seed);
    const { actor, ids, reader } = await furnished(`eve${seed}`, random);
    const lists = new Map<number, HeldList>();
    for (const id of ids) {
      const list = await pageList(actor, id);
      lists.set(id, withPageList(undefined, { ...list, items: list.items.slice(0, 6), whole: false }).list);
    }

    async function catchUp(id) {
      const held = lists.get(id)!;
      const { header: checklist, items } = await pageList(actor, id);
      const changed = items.filter(({ meta }) => meta.version > held.version);
      const deleted = [...held.items.values()]
        .map(({ checklistItemId }) => checklistItemId)
        .filter((itemId) => !items.some(({ checklistItemId }) => checklistItemId === itemId));
      const { list, needs } = withChanges(
        held,
        { version: checklist.meta.version, checklist, items: changed, deleted },
        false,
      );
      lists.set(id, list);
      return needs;
    }

    for (let step = 0; step < 20; step++) {
      const checklist = random.pick(ids.slice(0, 2));
      const checklistItemId = random.pick([...lists.get(checklist)!.items.keys()]);
      const fields = randomFields(random, actor.userId);
      const added = { uid: crypto.randomUUID(), itemText: 'new', checklist, ...fields };
      const [operation, save] = random.pick<[any, () => unknown]>([
        [{ addItem: added }, () => addItem(actor, added)],
        [{ updateItem: { checklistItemId, ...fields } }, () => updateItem(actor, checklistItemId, fields)],
        [{ deleteItem: { checklistItemId } }, () => deleteItem(actor, checklistItemId)],
      ]);
      const unsaved = overlaid(lists, rehearse(lists, [{ operation }], reader).entries, reader);
      await save();
      // Which spelling comes first may rest on items that are not held.
      const expected = shown(await serverOverview(actor), fold);
      expect(shown(heldOverview(unsaved, reader), fold)).toEqual(expected);
      expect(await catchUp(checklist)).toBeUndefined();
      expect(shown(heldOverview(new Map(lists), reader), fold)).toEqual(expected);
    }

    const unheld = (await pageList(actor, ids[0])).items.find(({ meta }) => !lists.get(ids[0])!.items.has(meta.uid));
    await updateItem(actor, unheld.checklistItemId, { finished: !unheld.finished });
    expect(await catchUp(ids[0])).toBe('whole');
  },
);
