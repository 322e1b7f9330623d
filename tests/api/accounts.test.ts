import { expect, test } from 'vitest';
import { basic, client, PASSWORD } from '../support/client';
import { command } from '../support/command';
import { query } from '../support/databases';
import { useServer } from '../support/suite';
import { tally, times } from './support/raw';
import { withSession } from './support/session';

const server = await useServer();
const as = (name, secret?, more = {}) => client(server.url, { authorization: basic(name, secret), ...more });
const status = async (caller) => (await caller.get('/api/me')).status;

test('names ignore case, and cannot be taken twice', async () => {
  const { userId } = await server.newUser('Émile');
  expect(await as('éMILE').must('GET', '/api/me')).toMatchObject({ userId, userName: 'Émile' });
  expect((await server.admin.post('/users', { name: 'ÉMILE', password: PASSWORD })).status).toBe(409);
});

test('a signed-in browser cannot delete its account without the password', async () => {
  const alice = await server.newUser();
  const browser = await withSession(server, alice);
  await expect(browser.must('DELETE', `/users/${alice.userId}`)).rejects.toThrow(/403.*needs your password/s);
  expect(await status(browser)).toBe(200);
  await alice.must('DELETE', `/users/${alice.userId}`);
  expect(await status(browser)).toBe(401);
});

test('a token works as Bearer and as Basic, is stored hashed, cannot mint another, and dies when revoked', async () => {
  const alice = await server.newUser();
  const { tokenId, token } = await alice.must('POST', '/api/tokens', { name: 'script' });
  const [bearer, withName] = [server.bearer(token), as(alice.name, token)];
  expect([await status(bearer), await status(withName), await status(as('admin', token))]).toEqual([200, 200, 401]);
  expect((await alice.get('/api/tokens')).text).not.toContain(token);
  expect(JSON.stringify(await query(server.databaseUrl, 'SELECT * FROM tokens'))).not.toContain(token.slice(4));
  expect((await bearer.post('/api/tokens', { name: 'another' })).status).toBe(403);

  await alice.must('DELETE', `/api/tokens/${tokenId}`);
  expect([await status(bearer), await status(withName)]).toEqual([401, 401]);
});

test('a token stops at its expiry', async () => {
  const alice = await server.newUser();
  expect((await alice.post('/api/tokens', { name: 'old', expiresAt: '2020-01-01T00:00:00Z' })).status).toBe(422);
  const { tokenId, token } = await alice.must('POST', '/api/tokens', {
    name: 'brief',
    expiresAt: '2999-01-01T00:00:00Z',
  });
  expect(await status(server.bearer(token))).toBe(200);
  await query(server.databaseUrl, `UPDATE tokens SET "expiresAt" = "createdAt" WHERE id = ${tokenId}`);
  expect(await status(server.bearer(token))).toBe(401);
});

test('changing the password needs the current one, which then stops working', async () => {
  const alice = await server.newUser();
  expect((await alice.patch('/api/me', { password: 'battery staple', currentPassword: 'wrong' })).status).toBe(422);
  await alice.must('PATCH', '/api/me', { password: 'battery staple', currentPassword: PASSWORD });
  expect([await status(alice), await status(as(alice.name, 'battery staple'))]).toEqual([401, 200]);
});

test('a burst of guesses gets ten tries, whatever address it claims; other names and tokens go on', async () => {
  const alice = await server.newUser();
  const { token } = await alice.must('POST', '/api/tokens', { name: 'phone' });
  const guesses = Array.from({ length: 14 }, (_, n) => {
    const claimed = { 'x-forwarded-for': `192.0.2.${n}`, 'x-ticklist-address': `192.0.2.${n}` };
    return status(as(alice.name, `guess ${n}`, claimed));
  });
  expect((await Promise.all(guesses)).sort()).toEqual([...Array(10).fill(401), ...Array(4).fill(429)]);

  const right = await alice.get('/api/me');
  expect(right.status).toBe(429);
  expect(Number(right.headers.get('retry-after'))).toBeGreaterThan(200);
  expect([await status(server.admin), await status(server.bearer(token))]).toEqual([200, 200]);
});

test('an old password that a phone keeps sending counts once, and leaves nine guesses', async () => {
  const alice = await server.newUser();
  const phone = as(alice.name, 'last year’s');
  const syncs = [...times(8, () => phone.get('/api/me')), ...times(8, () => phone.send('PROPFIND', '/dav/'))];
  expect(tally(await Promise.all(syncs))).toEqual({ 401: 16 });
  expect(await status(alice)).toBe(200);

  const guesses = times(11, (n) => as(alice.name, `guess ${n}`).get('/api/me'));
  expect(tally(await Promise.all(guesses))).toEqual({ 401: 9, 429: 2 });
  // Were the old one still answered with 401, a guesser could go on looking for it.
  expect([await status(phone), await status(alice)]).toEqual([429, 429]);
});

test('a password that was wrong works as soon as it is right', async () => {
  const alice = await server.newUser();
  const early = as(alice.name, 'battery staple');
  expect(await status(early)).toBe(401);
  // By another process, so that this one has never seen the password match.
  await command({ DATABASE_URL: server.databaseUrl }).must(`user password ${alice.name}`, 'battery staple');
  expect(await status(early)).toBe(200);
});

test.each([
  [{ origin: 'https://other.example' }, 403],
  [{ origin: 'null' }, 403],
  [{ 'sec-fetch-site': 'same-site' }, 403],
  [{ origin: 'http://127.0.0.1:1' }, 403],
  [{ origin: server.url }, 201],
])('a write with remembered Basic credentials and %o gives %i', async (headers, expected) => {
  expect((await server.admin.post('/checklists', { title: 'Forged?' }, headers)).status).toBe(expected);
});

test('a form posted to a page from another site is refused', async () => {
  expect((await server.nobody.post('/sign-in', 'name=admin', { origin: 'https://other.example' })).status).toBe(403);
});

test('deleting an account ends its tokens and leaves a shared list with its other members', async () => {
  const [alice, bob, carol] = [await server.newUser(), await server.newUser('bob'), await server.newUser('carol')];
  const { token } = await alice.must('POST', '/api/tokens', { name: 'script' });
  await alice.newList('Only hers');
  const { checklistId } = await alice.newList('Shared', [{ itemText: 'hers to do', assignee: alice.userId }]);
  const members = `/api/checklists/${checklistId}/members`;
  await alice.must('POST', members, { userName: bob.name, role: 'viewer' });
  await alice.must('POST', members, { userName: carol.name, role: 'editor' });

  await server.admin.must('DELETE', `/users/${alice.userId}`);
  expect([await status(alice), await status(server.bearer(token))]).toEqual([401, 401]);
  expect((await bob.must('GET', members)).map(({ role }) => role)).toEqual(['viewer', 'owner']);
  expect((await bob.must('GET', '/checklistitems'))[0]).toEqual({
    checklistItemId: expect.any(Number),
    itemText: 'hers to do',
    finished: false,
    checklist: checklistId,
  });
  expect(await query(server.databaseUrl, `SELECT id FROM checklists WHERE title = 'Only hers'`)).toEqual([]);
});

test('the last admin cannot be deleted', async () => {
  const { userId } = await server.admin.must('GET', '/api/me');
  expect((await server.admin.delete(`/users/${userId}`)).status).toBe(409);
});
