// Every declared field, through every way of writing an item and of copying one.
import { expect, test } from 'vitest';
import { BLANK, toJson } from '@/rules/items/fields';
import { useServer } from '../support/suite';

const server = await useServer();
const alice = await server.newUser();

const FULL = {
  itemText: 'Pay rent',
  notes: '*now*',
  due: '2030-03-09T09:00:00-05:00',
  timeZone: 'America/New_York',
  repeat: 'FREQ=MONTHLY',
  repeatFrom: 'completion',
  priority: 1,
  labels: ['home', 'Café'],
  reminders: [0, 60],
  duration: 90,
};
const KEYS = Object.keys(toJson(BLANK));
const BARE = { itemText: FULL.itemText };
const CLEARING = { ...Object.fromEntries(KEYS.map((key) => [key, null])), ...BARE };
const JSON_API = { 'content-type': 'application/vnd.api+json', accept: 'application/vnd.api+json' };

const fieldsOf = (item) => Object.fromEntries(Object.entries(item).filter(([key]) => KEYS.includes(key)));
const pathOf = (id) => `/api/checklistitems/${id}`;
const stored = async (id) => fieldsOf(await alice.must('GET', pathOf(id)));

test('the example here and the OpenAPI document have every field', async () => {
  expect(Object.keys(FULL)).toEqual(KEYS);
  const { schemas } = (await alice.must('GET', '/api/openapi.json')).components;
  for (const name of ['ChecklistItem', 'NewChecklistItem', 'ChecklistItemPatch']) {
    expect(Object.keys(schemas[name].properties)).toEqual(expect.arrayContaining(KEYS));
  }
});

test.each<[string, (id: number, fields: object) => Promise<unknown>, object]>([
  ['PATCH', (id, fields) => alice.must('PATCH', pathOf(id), fields), CLEARING],
  ['PUT', (id, fields) => alice.must('PUT', pathOf(id), fields), BARE],
  [
    'a batch',
    (checklistItemId, fields) =>
      alice.must('POST', '/api/batch', { operations: [{ updateItem: { checklistItemId, ...fields } }] }),
    CLEARING,
  ],
  [
    'JSON:API',
    (id, attributes) =>
      alice.patch(pathOf(id), { data: { type: 'checklistitems', id: `${id}`, attributes } }, JSON_API),
    CLEARING,
  ],
])('%s sets them and clears them', async (_, write, clearing) => {
  const { checklistItemId: id } = await alice.must('POST', '/api/checklistitems', { itemText: 'a' });
  await write(id, FULL);
  expect(await stored(id)).toEqual(FULL);
  expect((await alice.get(pathOf(id), JSON_API)).body.data.attributes).toMatchObject(FULL);
  await write(id, clearing);
  expect(await stored(id)).toEqual(BARE);
});

test('a form post sets them', async () => {
  const form = new URLSearchParams(
    Object.entries(FULL).flatMap(([key, value]) => [value].flat().map((one) => [key, `${one}`])),
  );
  const { body } = await alice.post('/api/checklistitems', `${form}`, {
    'content-type': 'application/x-www-form-urlencoded',
  });
  expect(await stored(body.checklistItemId)).toEqual(FULL);
});

test('a copy, a template, its run and an imported export keep them', async () => {
  const path = ({ checklistId }) => `/api/checklists/${checklistId}`;
  const list = await alice.newList('Home', [FULL]);
  const template = await alice.must('POST', `${path(list)}/template`, {});
  const exported = await alice.must('GET', `${path(list)}/export?format=json`);
  const copies = [
    list,
    template,
    await alice.must('POST', `${path(list)}/duplicate`, {}),
    await alice.must('POST', `${path(template)}/runs`, {}),
    ...(await alice.must('POST', '/api/import', exported)).checklists,
  ];
  for (const copy of copies) expect((await alice.must('GET', path(copy))).checklistItems.map(fieldsOf)).toEqual([FULL]);
});

test.each([
  [0, 'Must be at least 1 minute.'],
  [366 * 24 * 60 + 1, 'Must be at most a year.'],
  [1.5, expect.any(String)],
  ['1h', expect.any(String)],
])('a duration of %j is refused', async (duration, detail) => {
  const { status, body } = await alice.post('/api/checklistitems', { itemText: 'a', duration });
  expect([status, body.errors]).toEqual([422, [{ pointer: '/duration', detail }]]);
});
