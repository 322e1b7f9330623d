import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { newDatabase, query, scratchFolder } from '../support/databases';
import { launch, startServer } from '../support/server';
import { onPostgres } from '../support/suite';

async function started(settings?) {
  const server = await startServer(settings);
  onTestFinished(async () => void (await server.stop()));
  return server;
}

test('an item is still there after a restart, and a signal ends the server with 0', async () => {
  const server = await started();
  const { checklistId } = await server.admin.newList('Shop', ['onion']);
  expect(await server.stop()).toBe(0);
  await server.restart();
  expect(await server.admin.texts(checklistId)).toEqual(['onion']);
});

test.skipIf(onPostgres || process.platform === 'win32')('only its owner can read a new database', async () => {
  const file = (await started()).databaseUrl.slice('file:'.length);
  expect([file, `${file}-wal`].map((path) => statSync(path).mode & 0o777)).toEqual([0o600, 0o600]);
});

test('instances that start at once migrate once and make one admin', async () => {
  const DATABASE_URL = await newDatabase();
  const servers = await Promise.all([1, 2, 3].map(() => started({ DATABASE_URL })));
  const applied = (await query(DATABASE_URL, 'SELECT migration_name FROM _prisma_migrations')).map(
    (row) => row.migration_name,
  );
  expect(applied).toEqual([...new Set(applied)]);
  for (const { admin } of servers) expect(await admin.must('GET', '/users')).toMatchObject([{ userName: 'admin' }]);
});

test('a database that is newer than the code is refused, untouched', async () => {
  const server = await started();
  await server.stop();
  const url = server.databaseUrl;
  await query(url, `UPDATE _prisma_migrations SET migration_name = '2999' || migration_name`);
  const contents = () =>
    onPostgres ? query(url, 'SELECT * FROM _prisma_migrations') : readFileSync(url.slice('file:'.length), 'base64');
  const before = await contents();

  await expect(server.restart()).rejects.toThrow(/exited with 1:\n.*database is newer than this version.*\n$/);
  expect(await contents()).toEqual(before);
});

test.skipIf(onPostgres)(
  'with no settings but a .env, data goes to ./data, and the log has the set-up link',
  async () => {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, '.env'), 'PORT=0\nHOST=127.0.0.1\nPUBLIC_URL=https://todo.example.org\n');
    const server = launch({}, { cwd });
    await server.ready;
    await server.stop();
    expect(existsSync(join(cwd, 'data/ticklist.db'))).toBe(true);
    expect(server.output()).toMatch(/https:\/\/todo\.example\.org\/setup\?pass=tlp_[\w-]{32}/);
  },
);

test.skipIf(onPostgres).each([
  [{ SIGNUP: 'sometimes' }, 'SIGNUP must be one of invite, open.'],
  [{ ADMIN_PASSWORD: 'short' }, 'ADMIN_PASSWORD: Must be at least 8 characters.'],
])('%o stops the start with one line that names it', async (settings, line) => {
  await expect(startServer(settings)).rejects.toThrow(`exited with 1:\nTicklist could not start: ${line}\n`);
});
