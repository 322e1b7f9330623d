import { expect, test } from 'vitest';
import { query } from '../support/databases';
import { openEvents } from '../support/events';
import { startPushService } from '../support/push-service';
import { startServer } from '../support/server';
import { useServer } from '../support/suite';

const service = await startPushService();
const server = await useServer({ PUSH_HOSTS: service.origin });
const PATH = '/api/push/subscriptions';

test('a subscription needs an allowed service, sound keys and a person', async () => {
  const [alice, bob] = [await server.newUser(), await server.newUser()];
  const { subscription } = service.newBrowser();
  const faults = async (change) => (await alice.post(PATH, { ...subscription, ...change })).body.errors;
  expect(await faults((await startPushService()).newBrowser().subscription)).toEqual([
    { pointer: '/endpoint', detail: expect.stringContaining('PUSH_HOSTS') },
  ]);
  expect(await faults({ keys: { p256dh: `B${'A'.repeat(86)}`, auth: 'short' } })).toMatchObject([
    { pointer: '/keys/p256dh' },
    { pointer: '/keys/auth' },
  ]);
  const { token } = await alice.must('POST', '/api/tokens', { name: 'script' });
  expect((await server.bearer(token).post(PATH, subscription)).status).toBe(403);

  const saved = await alice.must('POST', PATH, subscription);
  expect(await alice.must('POST', PATH, subscription)).toEqual(saved);
  expect((await bob.delete(`${PATH}/${saved.subscriptionId}`)).status).toBe(404);
  expect(await alice.must('GET', PATH)).toEqual([saved]);
  await alice.must('DELETE', `${PATH}/${saved.subscriptionId}`);
  expect(await alice.must('GET', PATH)).toEqual([]);
});

test('a reminder that falls due while the server is off arrives once, from one of two instances', async () => {
  const [alice, browser] = [await server.newUser(), service.newBrowser()];
  const { publicKey } = await alice.must('GET', '/api/push/key');
  await alice.must('POST', PATH, browser.subscription);
  const item = await alice.must('POST', '/api/checklistitems', { itemText: 'Call the vet', due: '2040-01-01T09:00' });
  await server.stop();
  // Time passes.
  const [date, time] = new Date(Date.now() - 600_000).toISOString().split(/[T.]/);
  const then = `"dueDate" = '${date}', "dueTime" = '${time}', "remindAt" = '${date}T${time}.000+00:00'`;
  await query(server.databaseUrl, `UPDATE checklistitems SET ${then} WHERE id = ${item.checklistItemId}`);
  const second = await startServer({ DATABASE_URL: server.databaseUrl, PUSH_HOSTS: service.origin });
  await server.restart();
  const stream = await openEvents(server.url, alice, '?full=true');

  await expect.poll(() => stream.named('notices')).toHaveLength(1);
  await expect.poll(() => query(server.databaseUrl, `SELECT id FROM jobs WHERE kind = 'push'`)).toEqual([]);
  await second.stop();
  const message = { title: 'Call the vet', path: `/items/${item.checklistItemId}` };
  expect(browser.messages).toMatchObject([message]);
  expect(browser.last.sender).toMatchObject({ publicKey, aud: service.origin });
  expect(browser.last.headers['content-encoding']).toBe('aes128gcm');
  // What is left of twelve hours.
  expect(Number(browser.last.headers.ttl)).toBeGreaterThan(41_000);
  expect(Number(browser.last.headers.ttl)).toBeLessThanOrEqual(42_600);
  expect(await alice.must('GET', '/api/notices')).toMatchObject([message]);
});

test('a service’s reason for a refusal is logged, in short and without the secret address', async () => {
  const [alice, [apple, edge, gone]] = [await server.newUser(), [1, 2, 3].map(service.newBrowser)];
  const { pathname } = new URL(apple.subscription.endpoint);
  Object.assign(apple, { status: 403, body: `{"reason":"BadJwtToken","for":"${pathname}"}${'x'.repeat(9000)}` });
  Object.assign(edge, { status: 401, headers: { 'x-wns-error-description': 'JWT Authentication Failed' } });
  Object.assign(gone, { status: 410, body: 'It has unsubscribed' });
  for (const { subscription } of [apple, edge, gone]) await alice.must('POST', PATH, subscription);
  const { checklistId: checklist } = await server.admin.newList('Home');
  await server.admin.must('POST', `/api/checklists/${checklist}/members`, { userName: alice.name, role: 'editor' });
  await server.admin.must('POST', '/api/checklistitems', { itemText: 'Bins', checklist, assignee: alice.userId });

  const reasons = () =>
    server
      .output()
      .match(/(?<=It answered ).*(?=","msg")/g)
      ?.sort();
  await expect
    .poll(reasons)
    .toEqual([
      '401: JWT Authentication Failed',
      expect.stringMatching(/^403: .*BadJwtToken.*"…\\"}x{200,300}$/),
      '410: It has unsubscribed',
    ]);
});
