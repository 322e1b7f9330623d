import { expect, test } from 'vitest';
import { PASSWORD } from '../support/client';
import { query } from '../support/databases';
import { openEvents } from '../support/events';
import { startServer } from '../support/server';
import { onPostgres, useServer } from '../support/suite';
import { withSession } from './support/session';

const server = await useServer({ RATE_LIMIT: '100000' });
const { url, databaseUrl } = server;
const [alice, bob] = [await server.newUser('alice'), await server.newUser('bob')];

const newList = async (owner = alice) => (await owner.newList('Shopping')).checklistId;
const share = (id) => alice.must('POST', `/api/checklists/${id}/members`, { userName: 'bob', role: 'editor' });

/** Adds an item, and gives the list's new version. */
async function touch(checklist, owner = alice) {
  return (await owner.must('POST', '/api/checklistitems?meta=true', { itemText: 'milk', checklist })).meta.version;
}

async function tokenOf(user, more = {}) {
  const { tokenId, token } = await user.must('POST', '/api/tokens', { name: 'stream', ...more });
  return { tokenId, ...server.bearer(token) };
}

async function linkTo(id) {
  const { linkId, url } = await alice.must('POST', `/api/checklists/${id}/links`, { role: 'viewer' });
  return { linkId, ...server.bearer(url.split('/').at(-1)) };
}

const sessionOf = (user) => withSession(server, user);

test('members hear of a change, uncompressed and unbuffered, and strangers do not', async () => {
  expect((await server.nobody.get('/api/events')).status).toBe(401);
  const [hers, his] = [await newList(), await newList(bob)];
  const [mine, other] = [await openEvents(url, alice), await openEvents(url, bob)];
  expect(Object.fromEntries(mine.response.headers)).toMatchObject({
    'content-type': 'text/event-stream; charset=utf-8',
    'cache-control': 'no-store, no-transform',
    'x-accel-buffering': 'no',
  });
  expect(mine.response.headers.has('content-encoding')).toBe(false);

  await mine.reaches(hers, await touch(hers));
  await other.reaches(his, await touch(his, bob));
  expect(mine.text).toBe(`retry: 2000\n\ndata: {"checklistId":${hers},"version":2}\n\n`);
  expect(other.named('message')).toEqual([{ checklistId: his, version: 2 }]);
});

test('a shared list appears, and a removed member learns only that it is gone', async () => {
  const [id, his] = [await newList(), await newList(bob)];
  const stream = await openEvents(url, bob, '?full=true');
  await share(id);
  await stream.reaches(id, 2);
  expect(stream.named('lists')[0]).toContainEqual({ checklistId: his, version: 1 });
  expect(stream.named('lists')[0]).not.toContainEqual(expect.objectContaining({ checklistId: id }));

  await alice.must('DELETE', `/api/checklists/${id}/members/${bob.userId}`);
  await touch(id);
  await stream.reaches(his, await touch(his, bob));
  expect(stream.version(id)).toBe(2);
  expect(stream.named('gone')).toEqual([{ checklistId: id }]);
});

test('a list that goes to the trash and comes back is told both times', async () => {
  const id = await newList();
  const stream = await openEvents(url, alice, '?full=true');
  await alice.must('DELETE', `/api/checklists/${id}`);
  await expect.poll(() => stream.named('gone')).toEqual([{ checklistId: id }]);
  await alice.must('POST', `/api/checklists/${id}/restore`);
  await stream.reaches(id, 3);
});

test('a link and a token held to one list hear of that list alone, until it is deleted', async () => {
  const [id, other] = [await newList(), await newList()];
  const callers = [await linkTo(id), await tokenOf(alice, { checklist: id, scope: 'read' })];
  const streams = await Promise.all(callers.map((caller) => openEvents(url, caller, '?full=true')));
  await touch(other);
  const version = await touch(id);
  for (const stream of streams) await stream.reaches(id, version);
  await alice.must('DELETE', `/api/checklists/${id}`);
  for (const stream of streams) {
    await stream.ends();
    expect(new Set(stream.text.match(/"checklistId":\d+/g))).toEqual(new Set([`"checklistId":${id}`]));
  }
});

const expire = (table, where) =>
  query(databaseUrl, `UPDATE ${table} SET "expiresAt" = '2001-01-01T00:00:00.000+00:00' WHERE ${where}`);

test.for<[string, (user, id) => any, (user, id, caller) => Promise<unknown>]>([
  ['a revoked token', (user) => tokenOf(user), (user, _, { tokenId }) => user.must('DELETE', `/api/tokens/${tokenId}`)],
  ['an expired token', (user) => tokenOf(user), (_, __, { tokenId }) => expire('tokens', `id = ${tokenId}`)],
  ['an expired session', sessionOf, ({ userId }) => expire('sessions', `"userId" = ${userId}`)],
  ['an expired link', (_, id) => linkTo(id), (_, __, { linkId }) => expire('links', `id = ${linkId}`)],
  [
    'a revoked link',
    (_, id) => linkTo(id),
    (_, id, { linkId }) => alice.must('DELETE', `/api/checklists/${id}/links/${linkId}`),
  ],
  [
    'a changed password',
    (user) => user,
    (user) => user.must('PATCH', '/api/me', { password: 'another horse', currentPassword: PASSWORD }),
  ],
  [
    'a disabled account',
    (user) => tokenOf(user),
    ({ userId }) => query(databaseUrl, `UPDATE users SET disabled = true WHERE id = ${userId}`),
  ],
  ['a deleted account', sessionOf, ({ userId }) => server.admin.must('DELETE', `/api/users/${userId}`)],
])('with %s the stream ends, and says nothing more', async ([, callerFor, lapse]) => {
  const [user, id] = [await server.newUser('carol'), await newList()];
  await alice.must('POST', `/api/checklists/${id}/members`, { userName: user.name, role: 'viewer' });
  const caller = await callerFor(user, id);
  const stream = await openEvents(url, caller);
  const version = await touch(id);
  await stream.reaches(id, version);
  await lapse(user, id, caller);
  await touch(id);
  await stream.ends();
  expect(stream.version(id)).toBe(version);
});

test('polling finds a write that nobody announced, and a revocation on a quiet list', async () => {
  const [id, token] = [await newList(), await tokenOf(alice)];
  const [mine, guest, revoked] = await Promise.all(
    [alice, await linkTo(id), token].map((caller) => openEvents(url, caller)),
  );
  await alice.must('DELETE', `/api/tokens/${token.tokenId}`);
  await revoked.ends();
  await query(databaseUrl, `UPDATE checklists SET version = 40 WHERE id = ${id}`);
  await Promise.all([mine.reaches(id, 40), guest.reaches(id, 40)]);
});

test('an account has a bounded number of streams, and closing one makes room', async () => {
  const caller = await tokenOf(await server.newUser('dave'));
  const streams = await Promise.all(Array.from({ length: 201 }, () => openEvents(url, caller)));
  expect(streams.map(({ response }) => response.status).filter((status) => status !== 200)).toEqual([429]);
  streams.find(({ response }) => response.ok)!.close();
  await expect.poll(async () => (await openEvents(url, caller)).response.status).toBe(200);
});

test('a second process on the database hears of changes, and ends its streams when it stops', async () => {
  const second = await startServer({ DATABASE_URL: databaseUrl });
  const id = await newList();
  const stream = await openEvents(second.url, alice, '?full=true');
  await stream.reaches(id, await touch(id));
  await alice.must('PATCH', '/api/me', { locale: 'fr' });
  const { version } = await alice.must('GET', '/api/me/changes');
  await expect.poll(() => stream.named('account').at(-1)).toEqual({ version });
  expect(await second.stop()).toBe(0);
  await stream.ends();
});

test.runIf(onPostgres)('changes go out by NOTIFY, also after the listening connection is killed', async () => {
  const { relayChanges } = await import('@/lib/database/postgres/listen');
  const { listen } = await import('@/lib/database/versions');
  // This process is the other instance. It does not poll, so only NOTIFY can reach it.
  const stop = new AbortController();
  const relay = relayChanges(databaseUrl, stop.signal);
  const heard = new Set();
  listen((change) => heard.add('userId' in change ? `account ${change.userId}` : change.checklistId));
  const arrives = async (id) => expect.poll(async () => (await touch(id)) && heard.has(id)).toBe(true);

  await arrives(await newList());
  await newList(bob);
  await expect.poll(() => heard.has(`account ${bob.userId}`)).toBe(true);
  const listeners = `datname = current_database() AND application_name = 'ticklist listener'`;
  const killed = await query(
    databaseUrl,
    `SELECT pg_terminate_backend(pid, 9000) FROM pg_stat_activity WHERE ${listeners}`,
  );
  expect(killed).toHaveLength(2);
  await arrives(await newList());
  stop.abort();
  await relay;
});
