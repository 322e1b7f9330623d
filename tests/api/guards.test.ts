// CORS, rate limits, and what callers see when the server is in trouble.
import { expect, onTestFinished, test } from 'vitest';
import { basic, client } from '../support/client';
import { query } from '../support/databases';
import { startPostgres } from '../support/postgres';
import { startServer } from '../support/server';
import { onPostgres, useServer } from '../support/suite';
import { tally, times } from './support/raw';

const origin = 'https://app.example';
const server = await useServer({ CORS_ORIGINS: `${origin}, https://other.example`, RATE_LIMIT: '40' });
const alice = await server.newUser();

test.each(['/checklists/1', '/api/admin/users', '/api/nothing'])(
  'a preflight of %s needs no credentials',
  async (path) => {
    const { status, headers } = await server.nobody.send('OPTIONS', path, undefined, {
      origin,
      'access-control-request-method': 'PATCH',
    });
    expect([
      status,
      headers.get('access-control-allow-origin'),
      headers.get('access-control-allow-credentials'),
    ]).toEqual([204, origin, null]);
    expect(headers.get('access-control-allow-methods')).toContain('PATCH');
    expect(headers.get('access-control-allow-headers')).toMatch(
      /Authorization.*Content-Type.*Idempotency-Key.*If-Match/,
    );
  },
);

test('answers and errors alike can be read by a listed origin, and by no other', async () => {
  const answers = [
    await alice.post('/checklists', { title: 'a' }, { origin }),
    await server.nobody.get('/checklists', { origin }),
    await alice.get('/api/nothing', { origin }),
  ];
  expect(answers.map(({ status }) => status)).toEqual([201, 401, 404]);
  for (const { headers } of answers) {
    expect(headers.get('access-control-allow-origin')).toBe(origin);
    expect(headers.get('access-control-expose-headers')).toMatch(/ETag, Location, Link/);
    expect(headers.get('vary')).toContain('Origin');
  }
  const unlisted = { origin: `${origin}.unlisted.example` };
  expect((await alice.get('/checklists', unlisted)).headers.has('access-control-allow-origin')).toBe(false);
  expect((await alice.post('/checklists', { title: 'a' }, unlisted)).status).toBe(403);
});

test('a form on another site cannot use a remembered password, even from a listed origin', async () => {
  const headers = { origin, 'content-type': 'application/x-www-form-urlencoded' };
  expect((await alice.post('/checklistitems', 'itemText=forged', headers)).status).toBe(403);
});

test('an account and its tokens share one rate limit, which spares others and the health check', async () => {
  const bob = await server.newUser('bob');
  const script = server.bearer((await bob.must('POST', '/api/tokens', { name: 'script' })).token);
  const answers = await Promise.all(times(44, (n) => [bob, script][n % 2].get('/api/me')));
  expect(tally(answers)).toEqual({ 200: 39, 429: 5 });
  expect(answers.find(({ status }) => status === 429)!.headers.get('retry-after')).toMatch(/^([1-9]|[1-5]\d|60)$/);
  expect([(await alice.get('/api/me')).status, (await bob.get('/api/health')).status]).toEqual([200, 200]);
});

test('after ten wrong passwords even the right one waits', async () => {
  const carol = await server.newUser('carol');
  const guess = (n) => client(server.url, { authorization: basic(carol.name, `wrong ${n}`) }).get('/api/me');
  expect(tally(await Promise.all(times(12, guess)))).toEqual({ 401: 10, 429: 2 });
  const { status, headers } = await carol.get('/api/me');
  expect([status, Number(headers.get('retry-after')) > 0]).toEqual([429, true]);
});

test('a real fault is a JSON 500 that tells only the log, and leaves nothing half-written', async () => {
  const { checklistId } = await alice.newList('Fragile');
  await query(server.databaseUrl, 'ALTER TABLE events RENAME TO misplaced');
  const { status, headers, body, text } = await alice.post('/checklistitems', {
    itemText: 'a',
    checklist: checklistId,
  });
  await query(server.databaseUrl, 'ALTER TABLE misplaced RENAME TO events');

  expect([status, body.status, body.requestId]).toEqual([500, 500, headers.get('x-request-id')]);
  expect(text).not.toMatch(/activity|prisma|\.js/i);
  await expect.poll(server.output).toMatch(new RegExp(`"level":"error".*events.*${body.requestId}`));
  expect(await alice.texts(checklistId)).toEqual([]);
});

test.runIf(onPostgres)('while Postgres is away the answer is 503, and then all is as it was', async () => {
  const postgres = await startPostgres();
  const { admin, nobody, stop } = await startServer({ DATABASE_URL: postgres.url });
  onTestFinished(async () => void (await stop(), postgres.stop()));
  const { checklistId } = await admin.newList('Kept', ['a']);
  await admin.texts(checklistId);

  postgres.pause();
  const answers = [
    await nobody.get('/api/health'),
    await admin.get(`/checklists/${checklistId}`),
    await admin.post('/checklistitems', { itemText: 'b' }),
  ];
  const alive = await nobody.get('/alive');
  postgres.resume();
  expect(answers.map(({ body, headers }) => [body.status, headers.get('retry-after')])).toEqual(
    times(3, () => [503, '5']),
  );
  expect(alive.text).toBe('yep!');
  await expect.poll(() => admin.texts(checklistId)).toEqual(['a']);
});
