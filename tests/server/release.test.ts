import { expect, onTestFinished, test } from 'vitest';
import { version } from '@/package.json';
import { basic, client } from '../support/client';
import { command } from '../support/command';
import { newDatabase, query } from '../support/databases';
import { answersOf } from '../support/household';
import { startPushService } from '../support/push-service';
import { openFixture, releases } from '../support/releases';
import { rowsOf } from '../support/rows';
import { startServer } from '../support/server';

const RENAMED = { activity: 'events', pushes: 'jobs' };

test('this version has a fixture (node scripts/record-release.js makes it)', () => {
  expect(releases()).toContain(version);
});

test.each(releases())('a database of release %s opens whole, and takes writes', async (release) => {
  const DATABASE_URL = await newDatabase();
  const { questions, answers, counts, lastUserId } = await openFixture(release, DATABASE_URL);

  await command({ DATABASE_URL }).must('migrate');
  const rows = await rowsOf(DATABASE_URL);
  for (const [table, count] of Object.entries<number>(counts)) {
    expect(rows[RENAMED[table] ?? table], table).toHaveLength(count);
  }

  const server = await startServer({ DATABASE_URL });
  onTestFinished(async () => void (await server.stop()));
  // A later version may add fields.
  expect(await answersOf(server.url, questions)).toMatchObject(answers);
  const activity = (all) => all.filter(({ path }) => path.endsWith('/activity'));
  expect(activity(answers)).not.toEqual([]);
  expect(activity(await answersOf(server.url, questions))).toEqual(activity(answers));
  const newcomer = await server.newUser('next');
  expect(newcomer.userId).toBe(lastUserId + 1);
  expect(await newcomer.texts((await newcomer.newList('New', ['onion'])).checklistId)).toEqual(['onion']);
});

test('the activity, tombstones, members and waiting pushes of 0.1.0 carry on in their new tables', async () => {
  const [DATABASE_URL, service] = [await newDatabase(), await startPushService()];
  await openFixture('0.1.0', DATABASE_URL);
  const sql = (text) => query(DATABASE_URL, text);
  const browser = service.newBrowser();
  const { endpoint, keys } = browser.subscription;
  const now = `'${new Date().toISOString().replace('Z', '+00:00')}'`;
  // What the fixture lacks: a push that is waiting, an entry that only the sequence remembers, and an archived Inbox.
  for (const statement of [
    `INSERT INTO pushsubscriptions ("userId", endpoint, p256dh, auth, origin, "createdAt")
      SELECT "userId", '${endpoint}', '${keys.p256dh}', '${keys.auth}', 'http://localhost', ${now} FROM notices`,
    `INSERT INTO pushes ("noticeId", "subscriptionId", "sendAt") SELECT n.id, s.id, ${now} FROM notices n, pushsubscriptions s`,
    `UPDATE notices SET at = ${now}`,
    `UPDATE checklistitems SET finished = false WHERE id IN (SELECT "itemId" FROM notices)`,
    `INSERT INTO activity ("checklistId", action) VALUES (1, 'left')`,
    `DELETE FROM activity WHERE action = 'left'`,
    `UPDATE users SET "inboxId" = (SELECT min(id) FROM checklists WHERE template) WHERE name = 'ann'`,
  ]) {
    await sql(statement);
  }
  const shared = 'id, "checklistId", "userName", action, detail';
  const before = await sql(`SELECT ${shared}, "itemId", subject, "createdAt" FROM activity ORDER BY id`);

  const server = await startServer({ DATABASE_URL, PUSH_HOSTS: service.origin });
  onTestFinished(async () => void (await server.stop()));
  const renamed = '"subjectId" AS "itemId", "subjectText" AS subject, "doneAt" AS "createdAt"';
  const byTheirUsers = '"userId" = (SELECT id FROM users WHERE name = "userName")';
  expect(await sql(`SELECT ${shared}, ${renamed} FROM events WHERE shown AND ${byTheirUsers} ORDER BY id`)).toEqual(
    before,
  );

  const ann = client(server.url, { authorization: basic('ann') });
  const changes = (since) => ann.must('GET', `/api/checklists/1/changes?meta=true&since=${since}`);
  const { version, deleted } = await changes(1);
  expect(deleted).toEqual([3]);
  // A copy that 0.1.0 left in a browser holds this version, and no roles.
  expect((await changes(version)).members).toMatchObject([{ role: 'owner' }, { role: 'editor' }]);
  await ann.must('PATCH', '/api/checklists/1', { title: 'House' });
  expect((await changes(version)).members).toHaveLength(2);
  expect((await changes(version + 1)).members).toBeUndefined();
  expect((await ann.must('GET', '/api/checklists/1/activity'))[0].activityId).toBe(before.at(-1).id + 2);
  expect(await sql('SELECT id FROM users WHERE "inboxId" IS NOT NULL')).toEqual([]);
  await expect.poll(browser.titles).toEqual(['Taxes']);
});
