import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FIELD_NAMES } from '@/rules/items/fields';
import { awkwardWords, checklists, exported } from './round-trip-support';
import { itemsOf, read } from './support';

const ALL = [...FIELD_NAMES, 'finished', 'createdAt', 'finishedAt'];
const allBut = (...lost) => ALL.filter((name) => !lost.includes(name));

function only(fields, lists, change = (item) => item) {
  const pick = (item) => ({
    ...Object.fromEntries(fields.map((field) => [field, change(item)[field]])),
    children: item.children.map(pick),
  });
  return lists.map(({ title, items }) => ({ title, items: items.map(pick) }));
}

function roundTrip(format, lists, fields, change?) {
  const property = fc.asyncProperty(lists, async (given) => {
    const result = await read(await exported(format, given));
    expect(result).toMatchObject({ format, warnings: [] });
    expect(only(fields, result.checklists)).toEqual(only(fields, given, change));
  });
  return fc.assert(property, { seed: 6, numRuns: 60 });
}

test('JSON', () => roundTrip('json', checklists(awkwardWords), ALL));

test('CSV', () => roundTrip('csv', checklists(awkwardWords), ALL));

test('Markdown', () => roundTrip('markdown', checklists(awkwardWords), allBut('createdAt', 'finishedAt')));

test('iCalendar', () => {
  // The second of two equal wall-clock times goes out in UTC, and comes back in the reader's zone, New York.
  return roundTrip('ics', checklists(awkwardWords), ALL);
});

test('todo.txt, which has no way to escape its own marks, and no times', () => {
  const words = fc.array(
    fc.constantFrom('x', '(A)', '2030-01-01', 'a@b.org', '1+1', '+1', '10:30', 'url:http://x.org', 'dur:5m', 'é'),
    { minLength: 1 },
  );
  const lists = checklists(
    words.map((parts) => parts.join(' ')),
    fc.stringMatching(/^[a-zé][\w.-]{0,8}$/),
  );
  const held = allBut('notes', 'reminders', 'createdAt', 'finishedAt');
  return roundTrip('todotxt', lists, held, (item) => ({ ...item, due: item.due && { date: item.due.date } }));
});

test('no CSV cell starts like a formula', async () => {
  const property = fc.asyncProperty(checklists(awkwardWords), async (lists) => {
    const cells = parse(await exported('csv', lists), { bom: true }).flat();
    expect(cells.filter((cell) => /^\s*[=+@-]/.test(cell))).toEqual([]);
  });
  await fc.assert(property, { seed: 6, numRuns: 40 });
});

test('=1+1 goes out as text for Excel, and comes back as it was', async () => {
  const csv = await exported('csv', [{ title: 'Sums', items: [{ text: '=1+1', finished: false, children: [] }] }]);
  expect(csv).toMatch(/^\uFEFFList,Text,.*\r\nSums,'=1\+1,no,/);
  expect(await itemsOf(csv)).toMatchObject([{ text: '=1+1' }]);
});
