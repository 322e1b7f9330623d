// What the server does around Next. These need its build, though not a browser.
import { get } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { expect, test } from '../support/browser';
import { query } from '../support/databases';
import { startServer } from '../support/server';

function fetchRaw(url, path, encoding): Promise<any> {
  return new Promise((resolve, reject) => {
    get(url, { path, headers: { 'accept-encoding': encoding } }, async (answer) =>
      resolve({ status: answer.statusCode, headers: answer.headers, body: await buffer(answer) }),
    ).on('error', reject);
  });
}

test('every script and stylesheet of a page comes compressed as asked, and is the same file each way', async ({
  server,
}) => {
  const user = await server.newUser();
  const { text } = await user.get(`/lists/${(await user.newList('Shop')).checklistId}`);
  const paths = new Set(text.match(/(?<=(?:src|href)=")\/_next\/static\/(?!chunks\/polyfills)[^"]+/g) ?? []);
  expect([...paths].join()).toMatch(/%5Bid%5D/);
  for (const path of paths) {
    const [plain, gzip, br] = await Promise.all(
      ['identity', 'gzip, br;q=0', 'gzip, br'].map((encoding) => fetchRaw(server.url, path, encoding)),
    );
    expect([plain, gzip, br].map(({ headers }) => headers['content-encoding'])).toEqual([undefined, 'gzip', 'br']);
    expect(br.headers).toMatchObject({ vary: 'Accept-Encoding', 'cache-control': plain.headers['cache-control'] });
    expect(gunzipSync(gzip.body).equals(plain.body) && brotliDecompressSync(br.body).equals(plain.body)).toBe(true);
  }
  expect((await fetchRaw(server.url, '/_next/static/chunks/missing.js', 'br')).status).toBe(404);
});

test('the log stays JSON lines when Next starts and when a page fails', async () => {
  const server = await startServer();
  try {
    expect((await server.admin.get('/settings/tokens')).status).toBe(200);
    await query(server.databaseUrl, 'DROP TABLE tokens');
    expect((await server.admin.get('/settings/tokens')).status).toBe(500);
  } finally {
    await server.stop();
  }
  const lines = server.output().trim().split('\n');
  expect(lines.map((line) => JSON.parse(line))).toContainEqual(
    expect.objectContaining({
      level: 'error',
      err: expect.objectContaining({ stack: expect.stringMatching(/tokens/) }),
    }),
  );
});

test('a page’s items are never another reader’s copy, nor older than the list', async ({ server }) => {
  const [alice, bob] = [await server.newUser(), await server.newUser()];
  const { checklistId } = await alice.newList('Shop', [{ itemText: 'onion', assignee: alice.userId }]);
  await alice.must('POST', `/api/checklists/${checklistId}/members`, { userName: bob.name, role: 'viewer' });
  const { url } = await alice.must('POST', `/api/checklists/${checklistId}/links`, { role: 'viewer' });
  const pageOf = async (caller, path = `/lists/${checklistId}`) => (await caller.get(path)).text.replaceAll('\\', '');

  expect(await pageOf(alice)).toContain('"role":"owner"');
  expect(await pageOf(bob)).not.toContain('"role":"owner"');
  expect(await pageOf(bob)).toContain('"assignee"');
  const linked = await pageOf(server.nobody, new URL(url).pathname);
  expect([linked.includes('onion'), linked.includes('"assignee"')]).toEqual([true, false]);
  await alice.must('POST', '/checklistitems', { itemText: 'leeks', checklist: checklistId });
  expect(await pageOf(bob)).toContain('leeks');
});
