import { expect, test } from 'vitest';
import { getChecklistWithItems } from '@/core/items/contents';
import { addItem, createChecklist } from '@/core/operations/perform';
import { atomically } from '@/core/transactions';
import { MAX_POSITION_LENGTH } from '@/rules/order';
import { useDatabase } from '../support/suite';
import { person, branches } from './cast';

await useDatabase();
const alice = await person('alice');
const NUMBERS = Array.from({ length: 1100 }, (_, n) => `${n}`);

test.each([
  ['at the top', false, [...NUMBERS.toReversed(), 'first', 'last']],
  ['between the same two items', true, ['first', ...NUMBERS.toReversed(), 'last']],
])('1,100 inserts %s keep their order, with short keys', async (_, between, expected) => {
  const { id } = await createChecklist(alice, { title: 'Order', items: branches('first', 'last') });
  const after = between ? (await getChecklistWithItems(alice, id)).items[0].id : null;
  await atomically(async () => {
    for (const text of NUMBERS) await addItem(alice, { itemText: text, checklist: id, after });
  });
  const { items } = await getChecklistWithItems(alice, id);
  expect(items.map(({ text }) => text)).toEqual(expected);
  expect(Math.max(...items.map(({ position }) => position.length))).toBeLessThanOrEqual(MAX_POSITION_LENGTH);
});
