// What the caller table cannot show of a token with `scope: "lists"`: the ways round to other people.
import { expect, test } from 'vitest';
import { PASSWORD } from '../support/client';
import { useServer } from '../support/suite';

const server = await useServer({ SIGNUP: 'open' });
const [alice, bob] = [await server.newUser(), await server.newUser('bob')];
const tokenWith = async (more) =>
  server.bearer((await alice.must('POST', '/api/tokens', { name: 'a', ...more })).token);
const [phone, full] = [await tokenWith({ scope: 'lists' }), await tokenWith({})];

async function sharedList(more = {}) {
  const { checklistId } = await alice.newList('Shared', [], more);
  const path = `/api/checklists/${checklistId}`;
  await alice.must('POST', `${path}/members`, { userName: bob.name, role: 'owner' });
  return { checklistId, path };
}

async function membersOf({ checklistId }) {
  return (await alice.must('GET', `/api/checklists/${checklistId}/members`)).map(({ userName }) => userName);
}

test('the default is still a full token, and an unknown scope is told the choices', async () => {
  expect((await alice.must('GET', '/api/tokens')).map(({ scope }) => scope)).toEqual(['lists', 'write']);
  const { body } = await alice.post('/api/tokens', { name: 'a', scope: 'list' });
  expect(body.errors).toEqual([{ pointer: '/scope', detail: 'Must be lists, read or write.' }]);
});

test('it cannot leave a list, nor make an account even where anyone may', async () => {
  const { path } = await sharedList();
  for (const { status, body } of [
    await phone.delete(`${path}/members/${alice.userId}`),
    await phone.post('/api/users', { name: 'carol', password: PASSWORD }),
  ]) {
    expect([status, body.detail]).toEqual([403, expect.stringContaining('only lists and their contents')]);
  }
});

test('a run that it starts makes nobody a member', async () => {
  const { path } = await sharedList({ template: true });
  expect(await membersOf(await phone.must('POST', `${path}/runs`))).toEqual([alice.name]);
  expect(await membersOf(await full.must('POST', `${path}/runs`))).toEqual([alice.name, bob.name]);
});

test('its export has no members, and its import makes none', async () => {
  await sharedList();
  const whole = (await full.get('/api/export?format=json')).text;
  expect(whole).toContain('"members"');
  expect((await phone.get('/api/export?format=json')).text).not.toContain('"members"');
  const { checklists } = await phone.must('POST', '/api/import', whole);
  expect(await membersOf(checklists.at(-1))).toEqual([alice.name]);
});

test('it assigns an item, and JSON:API names the assignee', async () => {
  const { checklistId: checklist } = await sharedList();
  const item = await phone.must('POST', '/api/checklistitems', { itemText: 'a', checklist, assignee: bob.userId });
  const { body } = await phone.get(`/api/checklistitems/${item.checklistItemId}?include=assignee`, {
    accept: 'application/vnd.api+json',
  });
  expect(body.included).toMatchObject([{ type: 'users', attributes: { userName: bob.name } }]);
});

test('held to one list, it keeps both limits', async () => {
  const [{ checklistId, path }, other] = [await sharedList(), await sharedList()];
  const held = await tokenWith({ scope: 'lists', checklist: checklistId });
  const answers = [
    await held.patch(path, { title: 'b' }),
    await held.get(other.path),
    await held.get(`${path}/members`),
  ];
  expect(answers.map(({ status }) => status)).toEqual([200, 404, 403]);
});
