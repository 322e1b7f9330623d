import { cpSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { PASSWORD } from '../support/client';
import { command, failure } from '../support/command';
import { newDatabase, query, scratchFolder } from '../support/databases';
import { answersOf, furnish } from '../support/household';
import { openFixture, releases } from '../support/releases';
import { rowsOf, tablesOf } from '../support/rows';
import { ROOT, startServer } from '../support/server';
import { onPostgres, useServer } from '../support/suite';

const server = await useServer();
const { questions, lastUserId, checklistId } = await furnish(server);
const answers = await answersOf(server.url, questions);
// A zone far from UTC, so that a timestamp read as local time would show.
const on = (DATABASE_URL, how?) => command({ DATABASE_URL, TZ: 'Asia/Tokyo' }, how);
const ticklist = on(server.databaseUrl);
const otherEngine = onPostgres ? 'sqlite' : 'postgres';

async function serving(DATABASE_URL) {
  const started = await startServer({ DATABASE_URL });
  onTestFinished(async () => void (await started.stop()));
  return started;
}

test('copy-database moves an instance to the other engine, and back without changing a value', async () => {
  const [there, back] = [await newDatabase(otherEngine), await newDatabase()];
  expect(await ticklist.must(`copy-database --to ${there}`)).toMatch(/^Copied 3 accounts/);
  await on(there).must(`copy-database --to ${back}`);
  expect(await rowsOf(back)).toEqual(await rowsOf(server.databaseUrl));

  const moved = await serving(there);
  expect(await answersOf(moved.url, questions)).toEqual(answers);
  expect((await moved.newUser('next')).userId).toBe(lastUserId + 1);

  const before = await rowsOf(there);
  expect(await ticklist.run(`copy-database --to ${there}`)).toEqual(failure('The target is not empty'));
  expect(await rowsOf(there)).toEqual(before);
});

test.each(releases())('a backup of release %s restores, with its activity whole', async (release) => {
  const [file, target] = [join(scratchFolder(), 'released.db'), await newDatabase()];
  const released = await openFixture(release, `file:${file}`);
  await on(target).must(`restore ${file}`);
  // A restore makes versions leap.
  const versionless = (all) => all.filter(({ path }) => !path.includes('meta=true'));
  const restored = await answersOf((await serving(target)).url, versionless(released.questions));
  expect(restored).toMatchObject(versionless(released.answers));
});

test("copy-database leaves another program's database alone", async () => {
  const theirs = await newDatabase();
  await query(theirs, 'CREATE TABLE invoices (id INTEGER)');
  expect(await ticklist.run(`copy-database --to ${theirs}`)).toEqual(failure('such as "invoices"'));
  expect(await tablesOf(theirs)).toEqual(['invoices']);
});

test('a backup taken under writes is of one moment, and restores into the other engine', async () => {
  const { admin } = server;
  const busy = await admin.newList('Busy');
  const operations = ['a', 'b', 'c'].map((itemText) => ({ addItem: { itemText, checklist: busy.checklistId } }));
  let finished = false;
  const backingUp = ticklist.must('backup busy.db').finally(() => (finished = true));
  while (!finished) await admin.must('POST', '/api/batch', { operations });
  await backingUp;
  const file = join(ticklist.cwd, 'busy.db');
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(readdirSync(ticklist.cwd)).toEqual(['busy.db']);

  const target = await newDatabase(otherEngine);
  await on(target).must(`restore ${file}`);
  const [{ itemCount }] = await query(target, `SELECT "itemCount" FROM checklists WHERE id = ${busy.checklistId}`);
  const items = await query(target, `SELECT id FROM checklistitems WHERE "checklistId" = ${busy.checklistId}`);
  expect(itemCount).toBeGreaterThan(0);
  expect([items.length, itemCount % 3]).toEqual([itemCount, 0]);
});

test('restore under a running server needs --force, keeps what it replaces, and makes clients start afresh', async () => {
  const ann = server.bearer((await ticklist.must('token create -u ann')).trim());
  const list = `/api/checklists/${checklistId}`;
  const add = (itemText) => ann.must('POST', '/api/checklistitems', { itemText, checklist: checklistId });
  const texts = await ann.texts(checklistId);
  await ticklist.must('backup before.db');
  const late = await add('Late');
  const seen = await ann.get(`${list}?meta=true`);

  expect(await ticklist.run('restore before.db')).toEqual(failure('Add --force'));
  const [, kept] = /before is in (.*)\.\n/.exec(await ticklist.must('restore before.db --force'))!;
  expect(await query(`file:${kept}`, `SELECT id FROM checklistitems WHERE text = 'Late'`)).toHaveLength(1);

  // Without the leap, this write would bring the list to the very version that the client holds.
  expect((await add('New')).checklistItemId).toBeGreaterThan(late.checklistItemId);
  expect((await ann.get(`${list}?meta=true`, { 'if-none-match': seen.headers.get('etag') })).status).toBe(200);
  expect((await ann.get(`${list}/changes?since=${seen.body.meta.version}`)).status).toBe(409);
  expect(await ann.texts(checklistId)).toEqual([...texts, 'New']);
});

test.skipIf(onPostgres)('a bad backup changes nothing, and a good one replaces a damaged database', async () => {
  const { run, must, cwd } = command({});
  await must('user add ann', PASSWORD);
  await must('backup good.db');
  const [good, live] = [readFileSync(join(cwd, 'good.db')), join(cwd, 'data/ticklist.db')];
  writeFileSync(join(cwd, 'cut.db'), good.subarray(0, good.length / 2));
  writeFileSync(join(cwd, 'empty.db'), '');
  const before = readFileSync(live);
  expect(await run('restore cut.db --force')).toEqual(failure('cut.db is damaged'));
  expect(await run('restore empty.db --force')).toEqual(failure('holds no Ticklist data'));
  expect(await run('backup data/ticklist.db --force')).toEqual(failure('is the database itself'));
  expect(readFileSync(live).equals(before)).toBe(true);

  writeFileSync(live, 'Not a database any more');
  await must('restore good.db --force');
  expect(await must('user list')).toContain('ann');
});

test.skipIf(onPostgres)('SQLite is backed up before a migration, and the older version can go back to it', async () => {
  const root = scratchFolder();
  for (const path of ['dist', 'prisma/migrations', 'package.json'])
    cpSync(join(ROOT, path), join(root, path), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(root, 'node_modules'));
  const folder = join(root, 'prisma/migrations/sqlite/29990101000000_later');
  mkdirSync(folder);
  writeFileSync(join(folder, 'migration.sql'), `UPDATE users SET name = 'changed'`);

  const url = await newDatabase();
  await on(url).must('user add ann', PASSWORD);
  const [, copy] = /A copy from before is in (.*)\.\n/.exec(await on(url, { root }).must('migrate'))!;
  expect(await query(url, 'SELECT name FROM users')).toEqual([{ name: 'changed' }]);
  await on(url).must(`restore ${copy} --force`);
  expect(await query(url, 'SELECT name FROM users')).toEqual([{ name: 'ann' }]);
});
