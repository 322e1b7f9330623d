import { expect, onTestFinished, test } from 'vitest';
import { version } from '@/package.json';
import { command } from '../support/command';
import { newDatabase } from '../support/databases';
import { answersOf } from '../support/household';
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
  const newcomer = await server.newUser('next');
  expect(newcomer.userId).toBe(lastUserId + 1);
  expect(await newcomer.texts((await newcomer.newList('New', ['onion'])).checklistId)).toEqual(['onion']);
});
