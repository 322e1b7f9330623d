import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import pg from 'pg';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readDatabaseUrl } from '@/lib/config';
import { backUp } from '@/lib/database/copy/backup';
import { migrate, withRawDatabase } from '@/lib/database/open';
import { PASSWORD } from '../support/client';
import { command } from '../support/command';
import { newDatabase, query, scratchFolder } from '../support/databases';
import { openEvents } from '../support/events';
import { answersOf } from '../support/household';
import { ROOT, startServer } from '../support/server';
import { onPostgres } from '../support/suite';

const released = (name) => readFileSync(join(ROOT, 'tests/fixtures/releases/0.1.0', name));
const ticklist = (DATABASE_URL) => command({ DATABASE_URL });
const withOptions = (url, path) => `${url}?options=${encodeURIComponent(`-c search_path=${path}`)}`;
const addressOf = (url) => readDatabaseUrl(url, 'The URL');

/** The accounts of an install that starts with this URL. */
async function names(url) {
  await migrate(addressOf(url));
  return withRawDatabase(addressOf(url), async (store) =>
    (await store.query('SELECT name FROM users ORDER BY id')).flat(),
  );
}

async function schemasIn(url) {
  const sql = `SELECT DISTINCT schemaname FROM pg_tables WHERE schemaname !~ '^(pg_|information_)' ORDER BY 1`;
  return (await query(url, sql)).map(({ schemaname }) => schemaname);
}

async function serving(DATABASE_URL) {
  const server = await startServer({ DATABASE_URL });
  onTestFinished(async () => void (await server.stop()));
  return server;
}

async function releasedDatabase() {
  const url = await newDatabase();
  await query(url, String(gunzipSync(released('postgres.sql.gz'))));
  return url;
}

/** The URL of a new user with no rights, but for those that `grants` gives to ROLE. */
async function asNewRole(url, grants = '') {
  const role = `role_${randomUUID().slice(0, 8)}`;
  await query(url, `CREATE ROLE ${role} LOGIN; ${grants.replaceAll('ROLE', role)}`);
  return { role, url: url.replace('//postgres@', `//${role}@`) };
}

describe.runIf(onPostgres)('on Postgres', () => {
  test.for<[string, (url: string) => Promise<[url: string, schema: string]>]>([
    ['?schema=', async (url) => [`${url}?schema=To%20Do.v2`, 'To Do.v2']],
    ['?search_path=', async (url) => [`${url}?search_path=todo,public`, 'todo']],
    ['a search_path in the URL', async (url) => [withOptions(url, 'Todo'), 'todo']],
    [
      'the search_path of the database',
      async (url) => {
        await query(
          url,
          `CREATE SCHEMA "A b"; ALTER DATABASE ${url.split('/').at(-1)} SET search_path = "A b", public`,
        );
        return [url, 'A b'];
      },
    ],
    [
      'a schema named after the user',
      async (base) => {
        const { role, url } = await asNewRole(base, 'CREATE SCHEMA AUTHORIZATION ROLE');
        return [url, role];
      },
    ],
  ])('with %s everything is in that schema, and a backup restores into it', async ([, arrange]) => {
    const base = await newDatabase();
    const [url, schema] = await arrange(base);
    const server = await serving(url);
    const { admin } = server;
    const { checklistId } = await admin.newList('Shop', ['onion']);
    const file = join(scratchFolder(), 'before.db');
    await backUp(addressOf(url), file);
    const stream = await openEvents(server.url, admin);
    await admin.must('POST', '/api/checklistitems', { itemText: 'late', checklist: checklistId });
    await stream.reaches(checklistId, 2);
    await ticklist(url).must(`restore ${file} --force`);
    expect(await admin.texts(checklistId)).toEqual(['onion']);
    expect(await schemasIn(base)).toEqual([schema]);
  });

  test('two installs in one database share no data, no lock and no news', async () => {
    const url = await newDatabase();
    const [first, second] = [await serving(url), await serving(`${url}?schema=second`)];
    const other = new pg.Client(url);
    await other.connect();
    onTestFinished(() => other.end());
    const heard: string[] = [];
    other.on('notification', ({ payload }) => heard.push(payload!));
    await other.query('LISTEN ticklist_changes');

    // The first install's lock on making a list, under the name that every release gives it.
    await other.query(`SELECT pg_advisory_lock(hashtextextended('lists of 1', 0))`);
    const waiting = first.admin.newList('First');
    const { checklistId } = await second.admin.newList('Second');
    await second.admin.must('PATCH', `/api/checklists/${checklistId}`, { title: 'Renamed' });
    expect(await first.admin.must('GET', '/api/checklists')).toEqual([]);
    await other.query('SELECT pg_advisory_unlock_all()');
    await waiting;
    await expect.poll(() => heard.join(' ').match(/u?\d+:\d+/g)).toEqual(['u1:2', '1:1']);
  });

  test('a released install that named a schema and got public keeps its data, until it is copied there', async () => {
    const base = await releasedDatabase();
    const url = `${base}?schema=todo`;
    const { questions, answers } = JSON.parse(String(released('postgres.json')));
    const { must, cwd } = ticklist(url);
    await must('backup old.db');
    const server = await serving(url);
    expect(await answersOf(server.url, questions)).toMatchObject(answers);
    expect(server.output()).toMatch(/data is in the schema \\"public\\", and not in \\"todo\\"/);
    await server.stop();
    expect(await schemasIn(base)).toEqual(['public']);
    const accounts = await names(url);
    expect(await query(`file:${cwd}/old.db`, 'SELECT id FROM users')).toHaveLength(accounts.length);
    expect(await names(`${base}?schema=another`)).toEqual([]);

    await must(`copy-database --to ${url}`);
    await must('user add moved', PASSWORD);
    expect([await names(url), await names(base)]).toEqual([[...accounts, 'moved'], accounts]);
  });

  test('a command claims no released install, says where it found it, and restores nothing over it', async () => {
    const base = await releasedDatabase();
    const accounts = await names(base);
    const staging = ticklist(`${base}?schema=staging`);
    await ticklist(base).must('user list');
    for (const line of ['user list', 'backup old.db'])
      expect((await staging.run(line)).err).toContain('schema "public"');
    const refused = await staging.run('restore old.db --force');
    expect(refused).toMatchObject({ code: 1, err: expect.stringContaining('would go into the schema "public"') });
    expect(await names(`${base}?schema=todo`)).toEqual(accounts);

    // Once its own server has started, the others are installs of their own.
    await (await serving(base)).stop();
    const todo = `${base}?schema=todo`;
    const copied = await ticklist(todo).run(`copy-database --to ${todo}`);
    expect(copied).toMatchObject({ code: 1, err: expect.stringContaining('put schema=public in DATABASE_URL') });
    expect((await serving(todo)).output()).toContain('put schema=public in DATABASE_URL');
    await staging.must('restore old.db');
    expect(await schemasIn(base)).toEqual(['public', 'staging', 'todo']);
  });

  test('an install stays where it is when a schema appears ahead of it in the search path', async () => {
    const url = await releasedDatabase();
    const accounts = await names(url);
    await query(url, 'CREATE SCHEMA postgres; CREATE TABLE postgres.checklists (stray INTEGER)');
    const server = await serving(url);
    const newcomer = await server.newUser('next');
    expect(await newcomer.texts((await newcomer.newList('New', ['onion'])).checklistId)).toEqual(['onion']);
    expect(await names(url)).toEqual([...accounts, 'next']);
  });

  test('a user with a schema of their own does not take over an install in public that is not theirs', async () => {
    const { url } = await asNewRole(await releasedDatabase(), 'CREATE SCHEMA AUTHORIZATION ROLE');
    expect(await names(url)).toEqual([]);
  });

  test('a schema that cannot be used is refused with the reason', async () => {
    const base = await newDatabase();
    const { url } = await asNewRole(base, 'CREATE SCHEMA locked');
    for (const [address, words] of [
      [`${url}?schema=missing`, 'may not create the schema "missing"'],
      [`${url}?schema=locked`, 'may not create tables in the schema "locked"'],
      [`${base}?schema=${'x'.repeat(64)}`, 'at most 63 bytes'],
      [`${base}?schema=%24user`, 'or be $user'],
      [withOptions(base, ''), 'search_path names no schema'],
    ]) {
      await expect(migrate(addressOf(address))).rejects.toThrow(words);
    }
    expect(await schemasIn(base)).toEqual([]);
  });
});
