import { expect, test } from 'vitest';
import { newCalendar, set, xml } from '../caldav/support';
import { openEvents } from '../support/events';
import { useServer } from '../support/suite';

const server = await useServer();

const tokenOf = async (user, more) =>
  server.bearer((await user.must('POST', '/api/tokens', { name: 'Script', ...more })).token);
const asMember = ({ userId, name }, role) => ({ userId, userName: name, role });

async function sharedList(more = {}) {
  const [alice, bob] = [await server.newUser('alice'), await server.newUser('bob')];
  const { checklistId: id } = await alice.newList('Home', ['milk'], more);
  const list = `/api/checklists/${id}`;
  const share = (role) => alice.must('POST', `${list}/members`, { userName: bob.name, role });
  await share('editor');
  const link = server.bearer((await alice.must('POST', `${list}/links`, { role: 'viewer' })).url.split('/').at(-1));
  return { alice, bob, id, list, share, link };
}

/** Each call gives what has changed since the one before. */
function follower(caller, path) {
  let since = 0;
  return async () => {
    const { version, checklist, ...changes } = await caller.must('GET', `${path}since=${since}`);
    since = version;
    return changes;
  };
}

test('members sync under the list’s version, as they join, change role, leave and come back', async () => {
  const { alice, bob, list, share } = await sharedList();
  const next = follower(alice, `${list}/changes?meta=true&`);
  const none = { items: [], deleted: [] };
  expect((await next()).members).toEqual([asMember(alice, 'owner'), asMember(bob, 'editor')]);
  expect(await next()).toEqual(none);
  await alice.must('PATCH', `${list}/members/${bob.userId}`, { role: 'viewer' });
  expect(await next()).toEqual({ ...none, members: [asMember(bob, 'viewer')] });

  const away = follower(alice, `${list}/changes?meta=true&`);
  await away();
  await bob.must('DELETE', `${list}/members/${bob.userId}`);
  expect(await next()).toEqual({ ...none, removed: { members: [bob.userId] } });
  await share('editor');
  for (const catchUp of [next, away]) expect(await catchUp()).toEqual({ ...none, members: [asMember(bob, 'editor')] });

  const heir = follower(bob, `${list}/changes?meta=true&`);
  await heir();
  await server.admin.must('DELETE', `/api/users/${alice.userId}`);
  expect(await heir()).toEqual({ ...none, members: [asMember(bob, 'owner')], removed: { members: [alice.userId] } });
});

test('links, tokens for lists and callers without `meta` get no members, even from another’s cached answer', async () => {
  const { alice, bob, list, link } = await sharedList();
  await alice.must('PATCH', `${list}/members/${bob.userId}`, { role: 'owner' });
  await alice.must('DELETE', `${list}/members/${alice.userId}`);
  const keys = async (caller, meta = true) =>
    Object.keys(await caller.must('GET', `${list}/changes?since=1&meta=${meta}`));
  const released = ['version', 'checklist', 'items', 'deleted'];
  expect(await keys(bob)).toEqual([...released, 'members', 'removed']);
  expect(await keys(await tokenOf(bob, { scope: 'lists' }))).toEqual(released);
  expect(await keys(link)).toEqual(released);
  expect(await keys(bob, false)).toEqual(released);
});

test('a run names its template, but not to those held to the run, and not once the template is gone', async () => {
  const { alice, bob, id, list } = await sharedList({ template: true });
  const { checklistId } = await alice.must('POST', `${list}/runs`);
  const run = `/api/checklists/${checklistId}`;
  const link = server.bearer((await alice.must('POST', `${run}/links`, { role: 'viewer' })).url.split('/').at(-1));
  const templateOf = async (caller) => (await caller.must('GET', `${run}?meta=true`)).meta.templateId;
  const told: unknown[] = [];
  for (const caller of [alice, await tokenOf(alice, { checklist: checklistId }), link])
    told.push(await templateOf(caller));
  expect(told).toEqual([id, undefined, undefined]);
  expect((await bob.must('GET', `${run}/changes?meta=true`)).members).toHaveLength(2);
  await alice.must('DELETE', list);
  await alice.must('DELETE', '/api/trash');
  expect(await templateOf(alice)).toBeUndefined();
});

test('an account’s order and preferences each come whole, and only when they have changed', async () => {
  const { alice, bob, id, list, share } = await sharedList();
  const [next, hers] = [bob, alice].map((user) => follower(user, '/api/me/changes?'));
  const order = async () => {
    const { order, ...rest } = await next!();
    expect(rest).toEqual({});
    return order.map(({ checklistId }) => checklistId);
  };
  await hers!();
  expect(await next!()).toEqual({ order: [{ checklistId: id, position: 'a0' }], preferences: {} });
  await bob.must('PATCH', '/api/me', { timeZone: 'Asia/Tokyo', locale: 'ja' });
  expect(await next!()).toEqual({ preferences: { timeZone: 'Asia/Tokyo', locale: 'ja' } });
  await bob.must('PATCH', '/api/me', { locale: 'ja' });
  await bob.must('PATCH', list, { title: 'House' });
  expect(await next!()).toEqual({});

  const own = await newCalendar(bob);
  expect(await order()).toEqual([id, own.id]);
  await bob.must('PATCH', list, { after: own.id });
  expect(await order()).toEqual([own.id, id]);
  await bob.send(
    'PROPPATCH',
    own.path,
    xml('D:propertyupdate', set('<I:calendar-order>2000000000</I:calendar-order>')),
  );
  expect(await order()).toEqual([id, own.id]);
  await bob.must('DELETE', `${list}/members/${bob.userId}`);
  expect(await order()).toEqual([own.id]);
  await share('viewer');
  expect(await order()).toEqual([own.id, id]);
  await bob.must('DELETE', `/api/checklists/${own.id}`);
  await bob.must('DELETE', '/api/trash');
  expect(await order()).toEqual([id]);

  expect(await hers!()).toEqual({});
  expect(Object.keys(await bob.must('GET', '/api/me/changes?since=999'))).toEqual(['version', 'order', 'preferences']);
});

test('a full stream gives the account’s version at the start and when it changes, to that account alone', async () => {
  const { alice, bob, id, link } = await sharedList();
  const full = (caller) => openEvents(server.url, caller, '?full=true');
  const versionOf = async (user) => ({ version: (await user.must('GET', '/api/me/changes')).version });
  const [hers, his] = [await full(alice), await full(bob)];
  const silent = [
    await full(link),
    await full(await tokenOf(alice, { checklist: id })),
    await openEvents(server.url, alice),
  ];
  const first = await versionOf(alice);
  await alice.must('PATCH', '/api/me', { locale: 'de' });
  await expect.poll(() => hers.named('account')).toEqual([first, await versionOf(alice)]);

  const { meta } = await alice.must('PATCH', `/api/checklists/${id}?meta=true`, { title: 'House' });
  for (const stream of [his, ...silent]) await stream.reaches(id, meta.version);
  expect(his.named('account')).toEqual([await versionOf(bob)]);
  expect(silent.flatMap((stream) => stream.named('account'))).toEqual([]);
});
