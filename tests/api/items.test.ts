import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { useServer } from '../support/suite';

const server = await useServer();
const alice = await server.newUser();

const pathOf = (item) => `/api/checklistitems/${item.checklistItemId}`;
const add = (item) => alice.must('POST', '/api/checklistitems', item);
const change = (item, changes) => alice.must('PATCH', pathOf(item), changes);
const reread = (item) => alice.must('GET', pathOf(item));

/** a, with b under it and c under b, then d. */
async function family() {
  const { checklistId, checklistItems } = await alice.newList('Family', [
    { checklistItemId: 1, itemText: 'a' },
    { checklistItemId: 2, itemText: 'b', parent: 1 },
    { itemText: 'c', parent: 2 },
    'd',
  ]);
  return [checklistId, ...checklistItems];
}

test('items with no list go to one Inbox, even when the first ones race', async () => {
  const bob = await server.newUser('bob');
  await Promise.all([1, 2, 3, 4, 5].map((n) => bob.must('POST', '/checklistitems', { itemText: `item ${n}` })));
  const lists = await bob.must('GET', '/checklists');
  expect(lists.map(({ title, checklistItems }) => [title, checklistItems.length])).toEqual([['Inbox', 5]]);
});

test('PATCH keeps every other field, null clears one, and PUT clears what it leaves out', async () => {
  const [checklist, a] = await family();
  const full = {
    itemText: 'Pay rent',
    finished: false,
    checklist,
    notes: '*now*',
    due: '2030-03-09T09:00:00-05:00',
    timeZone: 'America/New_York',
    repeat: 'FREQ=MONTHLY',
    repeatFrom: 'completion',
    priority: 1,
    labels: ['home', 'Café'],
    parent: a.checklistItemId,
    assignee: alice.userId,
    reminders: [0, 60],
  };
  const item = await add(full);
  const { checklistItemId } = item;
  expect(item).toStrictEqual({ checklistItemId, ...full });
  expect(await change(item, { itemText: 'Pay' })).toStrictEqual({ ...item, itemText: 'Pay' });
  const { notes, ...rest } = item;
  expect(await change(item, { itemText: 'Pay rent', notes: null })).toStrictEqual(rest);
  expect((await alice.put(pathOf(item), { itemText: 'bare' })).body).toStrictEqual({
    checklistItemId,
    itemText: 'bare',
    finished: false,
    checklist,
  });
});

test('an item answers to its uid, and PUT to a new one creates it once', async () => {
  const path = `/api/checklistitems/${randomUUID()}`;
  const answers = await Promise.all([1, 2, 3].map(() => alice.put(path, { itemText: 'once' })));
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 201]);
  expect((await alice.get(path)).body).toStrictEqual(answers[0].body);
});

test('`after` and `parent` place an item, and its sub-items follow', async () => {
  const [checklist, a, b, , d] = await family();
  await add({ itemText: 'first', checklist, after: null });
  await add({ itemText: 'beside b', checklist, after: b.checklistItemId });
  expect(await alice.texts(checklist)).toEqual(['first', 'a', 'b', 'c', 'beside b', 'd']);
  await change(a, { after: d.checklistItemId });
  await change(b, { parent: d.checklistItemId });
  expect(await alice.texts(checklist)).toEqual(['first', 'd', 'b', 'c', 'a', 'beside b']);
});

test('a parent cycle is a conflict, and nesting is capped', async () => {
  const [checklist, a, , c, d] = await family();
  expect((await alice.patch(pathOf(a), { parent: c.checklistItemId })).status).toBe(409);
  expect((await alice.patch(pathOf(a), { parent: a.checklistItemId })).status).toBe(409);

  const chain = [d];
  while (chain.length <= 8) chain.push(await add({ itemText: 'deeper', parent: chain.at(-1).checklistItemId }));
  expect(
    (await alice.post('/checklistitems', { itemText: 'too deep', checklist, parent: chain[8].checklistItemId })).status,
  ).toBe(422);
  expect((await alice.patch(pathOf(a), { parent: chain[6].checklistItemId })).status).toBe(422);
  expect((await alice.patch(pathOf(a), { parent: chain[5].checklistItemId })).status).toBe(200);
});

test('ticking a parent ticks its sub-items', async () => {
  const [checklist, a] = await family();
  await change(a, { finished: true });
  const { checklistItems } = await alice.must('GET', `/checklists/${checklist}`);
  expect(checklistItems.map(({ finished }) => finished)).toEqual([true, true, true, false]);
});

test('a move to another list takes the sub-items along', async () => {
  const [checklist, , b] = await family();
  const other = await alice.newList('Other', ['x']);
  const moved = await alice.must('PUT', pathOf(b), { ...b, checklist: other.checklistId });
  expect(moved.parent).toBeUndefined();
  expect([await alice.texts(checklist), await alice.texts(other.checklistId)]).toEqual([
    ['a', 'd'],
    ['x', 'b', 'c'],
  ]);
});

test('restoring a parent brings back what was deleted with it, in its place', async () => {
  const [checklist, a, b, c] = await family();
  await alice.must('DELETE', pathOf(c));
  await alice.must('DELETE', pathOf(a));
  expect((await alice.get(pathOf(b))).status).toBe(410);
  await alice.must('POST', `${pathOf(a)}/restore`);
  expect(await alice.texts(checklist)).toEqual(['a', 'b', 'd']);

  await alice.must('DELETE', pathOf(b));
  expect((await alice.must('POST', `${pathOf(c)}/restore`)).parent).toBeUndefined();
  expect(await alice.texts(checklist)).toEqual(['a', 'd', 'c']);
});

test('`quickAdd` is parsed and `itemText` never is', async () => {
  const line = 'Pay rent every month on the 1st #home !1';
  const parsed = await add({ quickAdd: line });
  expect(parsed).toMatchObject({
    itemText: 'Pay rent',
    labels: ['home'],
    priority: 1,
    repeat: expect.stringContaining('MONTHLY'),
  });
  expect(parsed.due).toMatch(/-01$/);
  expect(Object.keys(await reread(await add({ itemText: line })))).toHaveLength(4);
});

test('search folds case and accents, and takes % and _ as themselves', async () => {
  const texts = ['Тест', 'Café', '50% off', '500 off', 'a_b', 'axb', 'C:\\temp'];
  const { checklistId } = await alice.newList('Search', [
    ...texts,
    { itemText: 'plain', notes: 'Große Straße', labels: ['Déjà vu'] },
  ]);
  const find = async (filter) =>
    (await alice.must('GET', `/checklistitems?${new URLSearchParams({ checklist: checklistId, ...filter })}`)).map(
      (item) => item.itemText,
    );
  const cases = {
    тест: 'Тест',
    cafe: 'Café',
    '50%': '50% off',
    a_b: 'a_b',
    '\\t': 'C:\\temp',
    'strasse PLAIN': 'plain',
  };
  for (const [q, found] of Object.entries(cases)) expect(await find({ q })).toEqual([found]);
  expect([await find({ label: 'deja vu' }), await find({ label: 'deja' })]).toEqual([['plain'], []]);
});

test('due filters count days in the account’s zone', async () => {
  const carol = await server.newUser('carol');
  await carol.must('PATCH', '/api/me', { timeZone: 'America/Bogota' });
  await carol.newList('Dates', [
    { itemText: 'all day', due: '2030-08-08' },
    { itemText: 'late evening', due: '2030-08-09T03:00:00Z', timeZone: 'Asia/Tokyo' },
    { itemText: 'next morning', due: '2030-08-09T08:00' },
    'undated',
  ]);
  const find = async (query) => (await carol.must('GET', `/checklistitems?${query}`)).map((item) => item.itemText);
  expect(await find('dueBefore=2030-08-09')).toEqual(['all day', 'late evening']);
  expect(await find('dueAfter=2030-08-08')).toEqual(['next morning']);
  expect(await find('dueBefore=2030-08-08')).toEqual([]);
});

test('a time at the very end of the calendar is stored, and is later than any other', async () => {
  const dave = await server.newUser('dave');
  const last = { itemText: 'last', due: '9999-12-31T23:00:00-08:00', timeZone: 'America/Los_Angeles' };
  expect(await dave.must('POST', '/checklistitems', last)).toMatchObject(last);
  const find = async (query) => (await dave.must('GET', `/checklistitems?${query}`)).map((item) => item.itemText);
  for (const bound of ['2030-01-01', '9999-12-30', '9999-12-31T12:00Z']) {
    expect(await find(`dueAfter=${bound}`), bound).toEqual(['last']);
    expect(await find(`dueBefore=${bound}`), bound).toEqual([]);
  }
  expect(await find('dueBefore=9999-12-31')).toEqual([]);
  await dave.must('POST', '/checklistitems', { itemText: 'soon', due: '2030-01-01' });
  expect(await find('dueBefore=9999-12-31')).toEqual(['soon']);
  // In this account's zone, UTC, it falls in the year 10000.
  expect(await find('dueAfter=9999-12-31')).toEqual(['last']);
});

test.each([
  ['NUL', '"a\\u0000b"'],
  ['half a surrogate pair', '"a\\ud83d"'],
  ['nothing but spaces', '"  "'],
])('text with %s is refused', async (_, json) => {
  const { status, body } = await alice.post('/checklistitems', `{"itemText":${json}}`, {
    'content-type': 'application/json',
  });
  expect([status, body.errors[0].pointer]).toEqual([422, '/itemText']);
});

test.each(['2147483648', '99999999999999999999', '0', '-1', '1.5', 'abc'])('the id %s is not found', async (id) => {
  expect((await alice.get(`/checklistitems/${id}`)).status).toBe(404);
  expect((await alice.delete(`/checklists/${id}`)).status).toBe(404);
});
