import { expect, test } from 'vitest';
import { findItems } from '@/core/items/search';
import { addItem, createChecklist, deleteItem, updateItem } from '@/core/operations/perform';
import { useDatabase } from '../support/suite';
import { person, branches } from './cast';

await useDatabase();

test('search among thousands of items finds what a plain scan would, straight after each change', async () => {
  const [alice, bob] = [await person('alice'), await person('bob')];
  const texts = Array.from({ length: 2400 }, (_, n) => `${['Café', 'milk 50%', 'Тест'][n % 3]} no. ${n}.`);
  const list = await createChecklist(alice, { title: 'A', items: branches(...texts.slice(0, 1200)) });
  await createChecklist(alice, { title: 'B', items: branches(...texts.slice(1200)) });
  const his = await createChecklist(bob, { title: 'His', items: branches('Café of his own') });
  const find = async (q, page = {}) => (await findItems(alice, { q }, { limit: 1000, ...page })).items;
  const found = async (q, page?) => (await find(q, page)).map(({ text }) => text);

  const cafes = texts.filter((text) => text.startsWith('Café'));
  expect(await found('cafe')).toEqual(cafes);
  expect(await found('cafe', { order: 'newest', limit: 5, offset: 10 })).toEqual(cafes.toReversed().slice(10, 15));
  expect(await found('cafe', { afterId: (await find('cafe'))[9].id, limit: 2 })).toEqual(cafes.slice(10, 12));
  expect(await found('milk 99.', { limit: 3 })).toEqual([
    'milk 50% no. 199.',
    'milk 50% no. 499.',
    'milk 50% no. 799.',
  ]);
  expect([await found('0.milk'), await found('2399.')]).toEqual([[], ['Тест no. 2399.']]);

  const { item } = await addItem(alice, {
    itemText: 'long',
    notes: `${'word '.repeat(100)}xylophone`,
    checklist: list.id,
  });
  await addItem(bob, { itemText: 'xylophone', checklist: his.id });
  expect(await found('xylophone')).toEqual(['long']);
  await updateItem(alice, item.id, { itemText: 'zither', notes: null });
  expect([await found('xylophone'), await found('zither')]).toEqual([[], ['zither']]);
  await deleteItem(alice, item.id);
  expect(await found('zither')).toEqual([]);
});
