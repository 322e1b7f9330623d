import { expect, test } from 'vitest';
import { query } from '../support/databases';
import { startPushService } from '../support/push-service';
import { useServer } from '../support/suite';

const service = await startPushService();
const server = await useServer({ PUSH_HOSTS: service.origin });

test('a push that hangs holds up no other work, and is sent after the server is killed in the middle of it', async () => {
  const [alice, bob] = [await server.newUser('alice'), await server.newUser('bob')];
  const [silent, other] = [Object.assign(service.newBrowser(), { hangs: true }), service.newBrowser()];
  await bob.must('POST', '/api/push/subscriptions', silent.subscription);
  await alice.must('POST', '/api/push/subscriptions', other.subscription);
  const { checklistId: checklist } = await alice.newList('Home');
  await alice.must('POST', `/api/checklists/${checklist}/members`, { userName: 'bob', role: 'editor' });
  await alice.must('POST', '/api/checklistitems', { itemText: 'Bins', checklist, assignee: bob.userId });
  await expect.poll(() => silent.requests).toBe(1);

  await bob.must('POST', '/api/checklistitems', { itemText: 'Dishes', checklist, assignee: alice.userId });
  await expect.poll(other.titles).toEqual(['Dishes']);
  const jobs = () => query(server.databaseUrl, `SELECT attempts, error FROM jobs WHERE kind = 'push'`);
  await expect.poll(jobs).toEqual([{ attempts: 1, error: null }]);

  await server.stop('SIGKILL');
  silent.hangs = false;
  // A minute passes.
  await query(server.databaseUrl, 'UPDATE jobs SET "runAt" = "createdAt"');
  await server.restart();
  await expect.poll(jobs).toEqual([]);
  expect([silent.titles(), other.titles()]).toEqual([['Bins'], ['Dishes']]);
});
