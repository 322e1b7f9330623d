import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changesSince } from '@/core/changes/checklist';
import { resetChecklist, undoReset } from '@/core/operations/reset';
import { getChecklistWithItems } from '@/core/items/contents';
import {
  addItem,
  createChecklist,
  deleteChecklist,
  deleteItem,
  restoreItem,
  undoCompletion,
  updateItem,
} from '@/core/operations/perform';
import { listTrash, purgeItem } from '@/core/trash';
import { sweep } from '@/core/upkeep';
import { isRefusal } from '@/lib/errors';
import { DAY, fromNow } from '@/lib/time';
import { inDisplayOrder } from '@/rules/items/tree';
import { useDatabase } from '../support/suite';
import { person, branches } from './cast';

await useDatabase();
const alice = await person('alice');

const ACTIONS = {
  add: (list) => addItem(alice, { itemText: 'new', checklist: list }),
  addUnder: (_, item) =>
    addItem(alice, { itemText: 'sub', parent: item, due: '2030-01-01', repeat: 'FREQ=DAILY;COUNT=2' }),
  tick: (_, item) => updateItem(alice, item, { finished: true }),
  untick: (_, item) => updateItem(alice, item, { finished: false }),
  undo: (_, item) => undoCompletion(alice, item),
  nest: (_, item, other) => updateItem(alice, item, { parent: other }),
  reorder: (_, item, other) => updateItem(alice, item, { after: other }),
  move: (list, item) => updateItem(alice, item, { checklist: list }),
  remove: (_, item) => deleteItem(alice, item),
  restore: (_, item) => restoreItem(alice, item),
  purge: (_, item) => purgeItem(alice, item),
  reset: (list) => resetChecklist(alice, list),
  undoReset: (list) => undoReset(alice, list),
};

const step = fc.tuple(fc.constantFrom(...Object.keys(ACTIONS)), fc.nat(1), fc.nat(), fc.nat());

test('under racing changes, a copy kept by `changes` equals the list, whose totals stay true', async () => {
  const rounds = fc.array(fc.array(step, { minLength: 1, maxLength: 5 }), { minLength: 12, maxLength: 12 });
  const property = fc.asyncProperty(rounds, async (all) => {
    const lists = [
      await createChecklist(alice, { title: 'A', items: branches('a', 'b', 'c') }),
      await createChecklist(alice, { title: 'B' }),
    ];
    const copies = lists.map(({ id }) => ({ id, version: 0, items: new Map() }));
    const known = new Set<number>();

    async function catchUp(copy) {
      const {
        checklist,
        changed: { items },
        removed,
      } = await changesSince(alice, copy.id, copy.version);
      for (const itemId of removed.items) copy.items.delete(itemId);
      for (const item of items) copy.items.set(item.id, item);
      for (const { id } of items) known.add(id);
      copy.version = checklist.version;
    }

    await catchUp(copies[0]);
    for (const round of all) {
      const pick = (n) => [...known][n % known.size];
      const changes = round.map(([name, list, item, other]) =>
        ACTIONS[name](lists[list].id, pick(item), pick(other)).catch((error) => {
          if (!isRefusal(error)) throw error;
        }),
      );
      await Promise.all([...changes, ...copies.map(catchUp)]);
      for (const copy of copies) {
        await catchUp(copy);
        const { items, itemCount, finishedCount } = await getChecklistWithItems(alice, copy.id);
        expect(inDisplayOrder([...copy.items.values()])).toEqual(items);
        expect([itemCount, finishedCount]).toEqual([items.length, items.filter(({ finished }) => finished).length]);
        expect(items.filter(({ parentId }) => parentId !== null && !copy.items.has(parentId))).toEqual([]);
      }
    }
  });
  await fc.assert(property, { seed: 7, numRuns: 8, endOnFailure: true });
});

test('the trash keeps things for 30 days, and a cursor from before pruned tombstones is refused', async () => {
  const bob = await person('bob');
  const [list, trashed] = [
    await createChecklist(bob, { title: 'Kept', items: branches('gone') }),
    await createChecklist(bob, { title: 'Gone' }),
  ];
  await deleteItem(bob, (await getChecklistWithItems(bob, list.id)).items[0].id);
  await deleteChecklist(bob, trashed.id);

  await sweep(fromNow(29 * DAY));
  expect(await listTrash(bob)).toMatchObject({ checklists: [{ title: 'Gone' }], items: [{ text: 'gone' }] });
  await sweep(fromNow(31 * DAY));
  expect(await listTrash(bob)).toMatchObject({ checklists: [], items: [] });
  expect((await changesSince(bob, list.id, 1)).removed.items).toHaveLength(1);

  await sweep(fromNow(181 * DAY));
  await expect(changesSince(bob, list.id, 1)).rejects.toMatchObject({ code: 'conflict' });
  expect((await changesSince(bob, list.id, 2)).removed.items).toEqual([]);
});
