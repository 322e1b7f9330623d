// RFC 9110. These also run through plain `next start`.
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { basic, client } from '../support/client';
import { useServer } from '../support/suite';
import { PROXIES } from './support/proxies';
import { raw, times } from './support/raw';

/** Next drops Content-Length and Content-Encoding, so nothing is compressed there. */
const direct = !process.env.TEST_THROUGH_NEXT;

const server = await useServer();
const { nobody } = server;
const alice = await server.newUser();
const LONG_AGO = 'Sun, 06 Nov 1994 08:49:37 GMT';

const newPath = async (items = ['a']) => `/api/checklists/${(await alice.newList('List', items)).checklistId}`;
const tagOf = async (path, headers?) => (await alice.get(path, headers)).headers.get('etag')!;
const path = await newPath();

test('a refusal is a problem document, and 401 has a challenge that spares scripts the password box', async () => {
  const { status, headers, body } = await nobody.get(path);
  expect([status, headers.get('content-type'), headers.get('cache-control')]).toEqual([
    401,
    'application/problem+json',
    'no-store',
  ]);
  expect(body).toEqual({
    type: 'about:blank',
    title: 'Unauthorized',
    status,
    detail: expect.any(String),
    requestId: headers.get('x-request-id'),
  });
  expect(headers.get('www-authenticate')).toMatch(/^Basic realm=.*, Bearer realm=/);
  expect((await nobody.get(path, { 'x-requested-with': 'fetch' })).headers.get('www-authenticate')).toBe(
    'Bearer realm="Ticklist"',
  );
  for (const authorization of ['Bearer', 'Bearer tlt_x', 'Basic !!', 'Digest x', basic('nobody')]) {
    expect((await client(server.url, { authorization }).get(path)).status, authorization).toBe(401);
  }
});

test('of several faults, the earliest in the order is the one reported', async () => {
  const reader = server.bearer((await alice.must('POST', '/api/tokens', { name: 'r', scope: 'read' })).token);
  const big = 'x'.repeat(1024 * 1024 + 1);
  const stale = { 'if-match': '"old"', 'content-type': 'application/json' };
  const xml = { ...stale, 'content-type': 'application/xml' };
  const png = { ...xml, accept: 'image/png' };
  const missing = '/api/checklists/999999';
  const statuses = [
    await nobody.post(missing, '{', png),
    await reader.patch(missing, '{', png),
    await alice.post(missing, '{', png),
    await alice.patch(missing, '{', png),
    await alice.patch(missing, big, xml),
    await alice.patch(missing, '{', xml),
    await alice.patch(missing, '{', stale),
    await alice.patch(path, '{', stale),
    await alice.patch(path, '{', { 'content-type': 'application/json' }),
    await alice.patch(path, { title: 1 }),
  ].map(({ status }) => status);
  expect(statuses).toEqual([401, 403, 405, 406, 413, 415, 404, 412, 400, 422]);
});

test('with sign-up closed, POST /users asks who is calling before it reads the body', async () => {
  expect((await nobody.post('/users', { nonsense: 1 })).status).toBe(401);
  expect((await alice.post('/users', { nonsense: 1 })).status).toBe(403);
  expect((await server.admin.post('/users', { name: 'ALICE', password: 'a long password' })).status).toBe(409);
});

test('405, OPTIONS and 415 say what would work', async () => {
  const refused = await alice.delete('/checklists');
  expect([refused.status, refused.headers.get('allow')]).toEqual([405, 'GET, HEAD, POST, OPTIONS']);
  expect((await nobody.post('/api/health')).status).toBe(405);

  const patches = 'application/json, application/merge-patch+json, application/vnd.api+json';
  const { status, headers } = await nobody.send('OPTIONS', path);
  expect([status, headers.get('allow'), headers.get('accept-patch')]).toEqual([
    204,
    'GET, HEAD, PUT, PATCH, DELETE, OPTIONS',
    patches,
  ]);

  const patch = (more) => alice.patch(path, '{}', more);
  expect((await patch({ 'content-type': 'application/json-patch+json' })).headers.get('accept-patch')).toBe(patches);
  const zipped = await patch({ 'content-type': 'application/json', 'content-encoding': 'gzip' });
  expect([zipped.status, zipped.headers.get('accept-encoding')]).toEqual([415, 'identity']);
  expect((await patch({ 'content-type': 'application/json; charset=latin1' })).status).toBe(415);
  expect((await patch({ 'content-type': 'application/merge-patch+json; charset=UTF-8' })).status).toBe(200);
});

test.each([path, '/api/me', '/api/health', '/alive', '/api/checklists/999999', '/api/nothing'])(
  'HEAD %s is GET without the body',
  async (target) => {
    const [get, head] = await Promise.all(
      ['GET', 'HEAD'].map((method) => raw(server.url + target, method, alice.headers)),
    );
    const shown = ({ status, headers }) => [
      status,
      ...['etag', 'content-type', 'content-length', 'last-modified', 'vary'].map((name) => headers[name]),
    ];
    expect(shown(head)).toEqual(shown(get));
    if (direct) expect(Number(head.headers['content-length'])).toBe(get.bytes.length);
  },
);

test.each([
  ['*/*', 'application/json'],
  ['application/*', 'application/json'],
  ['Application/JSON; charset=UTF-8', 'application/json'],
  ['text/html;q=0.5, application/json', 'application/json'],
  ['application/json;q=0.2, application/vnd.api+json;q=0.9', 'application/vnd.api+json'],
  ['application/json;q=0, */*', 'application/vnd.api+json'],
  ['text/csv, application/json;q=0.9', 'text/csv; charset=utf-8'],
  ['application/xml', 406],
  ['application/json;q=0', 406],
])('Accept: %s gives %s', async (accept, expected) => {
  const { status, headers } = await alice.get(path, { accept });
  expect(status === 200 ? headers.get('content-type') : status).toBe(expected);
});

test('only UTF-8 and English are on offer', async () => {
  expect((await alice.get(path, { 'accept-charset': 'iso-8859-1' })).status).toBe(406);
  const { status, headers } = await alice.get(path, {
    'accept-charset': 'iso-8859-1, *;q=0.1',
    'accept-language': 'fr',
  });
  expect([status, headers.get('content-language')]).toEqual([200, 'en']);
});

test('a browser is sent to the list’s page', async () => {
  const { status, headers } = await alice.get(path, { accept: 'text/html,application/xhtml+xml,*/*;q=0.8' });
  expect([status, headers.get('location')]).toEqual([303, path.replace('/api/checklists', '/lists')]);
  expect((await alice.get('/api/checklists/999999', { accept: 'text/html' })).status).toBe(404);
});

test('304 has the validators and caching headers of the 200, until something changes', async () => {
  const list = await newPath();
  const first = await alice.get(list);
  const etag = first.headers.get('etag')!;
  expect(first.headers.get('cache-control')).toMatch(/^private, no-cache/);
  expect(first.headers.get('vary')!.split(/, */)).toEqual(
    expect.arrayContaining(['Accept', 'Accept-Encoding', 'Authorization', 'Cookie']),
  );
  const modified = { 'if-modified-since': first.headers.get('last-modified')! };

  for (const condition of [
    ...[etag, `W/${etag}`, `"x", ${etag}`, '*'].map((tag) => ({ 'if-none-match': tag })),
    modified,
  ]) {
    const { status, headers } = await alice.get(list, condition);
    expect(status).toBe(304);
    for (const name of ['etag', 'cache-control', 'vary']) expect(headers.get(name)).toBe(first.headers.get(name));
  }
  for (const condition of [
    { ...modified, 'if-none-match': '"x"' },
    { 'if-modified-since': LONG_AGO },
    { 'if-modified-since': '2999' },
  ]) {
    expect((await alice.get(list, condition)).status).toBe(200);
  }
  await alice.must('PATCH', `/checklistitems/${first.body.checklistItems[0].checklistItemId}`, { finished: true });
  expect((await alice.get(list, { 'if-none-match': etag })).body.checklistItems[0].finished).toBe(true);
});

test('a collection has a tag too', async () => {
  const condition = { 'if-none-match': await tagOf('/checklists') };
  expect((await alice.get('/checklists', condition)).status).toBe(304);
  await newPath();
  expect((await alice.get('/checklists', condition)).status).toBe(200);
});

test('tags differ between representations, and survive compression', async () => {
  const list = await newPath(times(40, (n) => `item ${n}`));
  const get = (headers, query = '') => raw(server.url + list + query, 'GET', { ...alice.headers, ...headers });
  const gzip = { 'accept-encoding': 'gzip' };
  const all = await Promise.all([
    get({}),
    get(gzip),
    get({}, '?meta=true'),
    get({ accept: 'application/vnd.api+json' }),
    get({ accept: 'text/csv' }),
  ]);
  const [plain, zipped] = all;
  expect(new Set(all.map(({ headers }) => headers.etag)).size).toBe(direct ? 5 : 4);
  expect(direct ? gunzipSync(zipped.bytes) : zipped.bytes).toEqual(plain.bytes);
  expect((await get({ accept: 'text/csv', 'if-none-match': plain.headers.etag })).status).toBe(200);

  const again = await get({ ...gzip, 'if-none-match': zipped.headers.etag });
  expect([again.status, again.headers.etag]).toEqual([304, zipped.headers.etag]);
  expect((await alice.patch(list, { title: 'New' }, { 'if-match': zipped.headers.etag })).status).toBe(200);
});

test.each(Object.entries(PROXIES))('a tag that %s has altered still names its state', async (_, altered) => {
  const list = await newPath();
  const tag = altered(await tagOf(list));
  expect((await alice.get(list, { 'if-none-match': tag })).status).toBe(304);
  expect((await alice.patch(list, { title: 'First' }, { 'if-match': tag })).status).toBe(200);
  expect((await alice.patch(list, { title: 'Second' }, { 'if-match': tag })).status).toBe(412);
  expect((await alice.get(list, { 'if-none-match': tag })).body.title).toBe('First');
});

test('a PUT of a part is refused, and not taken for the whole', async () => {
  const list = await newPath();
  const { status, body } = await alice.put(list, { title: 'Part' }, { 'content-range': 'bytes 0-15/90' });
  expect([status, body.detail]).toEqual([400, expect.stringContaining('Content-Range')]);
  expect((await alice.get(list)).body.title).toBe('List');
});

test('a write with a failed precondition is 412 and changes nothing', async () => {
  const list = await newPath();
  const old = await tagOf(list);
  const current = (await alice.patch(list, { title: 'Second' }, { 'if-match': old })).headers.get('etag')!;
  expect(await tagOf(list)).toBe(current);
  for (const condition of [
    { 'if-match': old },
    { 'if-match': `W/${old}` },
    { 'if-none-match': '*' },
    { 'if-unmodified-since': LONG_AGO },
  ]) {
    const answers = [
      await alice.put(list, { title: 'Lost' }, condition),
      await alice.delete(list, condition),
      await alice.post(`${list}/reset`, undefined, condition),
    ];
    expect(answers.map(({ status }) => status)).toEqual([412, 412, 412]);
  }
  expect(
    (await alice.put(`/checklistitems/${crypto.randomUUID()}`, { itemText: 'x' }, { 'if-match': '*' })).status,
  ).toBe(412);
  expect((await alice.delete(list, { 'if-match': current, 'if-unmodified-since': LONG_AGO })).status).toBe(204);
  expect((await alice.get(list, { 'if-none-match': '*' })).status).toBe(410);
});

test('what is not a route is 404, but under /api/admin only for an admin', async () => {
  const statuses = (target) =>
    Promise.all([nobody, alice, server.admin].map(async (caller) => (await caller.get(target)).body.status));
  expect(await statuses('/api/administrator')).toEqual([404, 404, 404]);
  expect(await statuses('/api/admin/nothing')).toEqual([401, 403, 404]);
});
