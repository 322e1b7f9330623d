import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { basic, client, PASSWORD } from '../support/client';
import { command, failure } from '../support/command';
import { newDatabase } from '../support/databases';
import { onPostgres, useServer } from '../support/suite';

const server = await useServer();
const ticklist = command({ DATABASE_URL: server.databaseUrl });
const statusAs = async (name, password) =>
  (await client(server.url, { authorization: basic(name, password) }).get('/api/me')).status;

test.skipIf(onPostgres)('help needs no settings and touches nothing, and a usage fault exits with 2', async () => {
  const { run, must, cwd } = command({ PORT: 'bad' });
  const names = [
    'serve',
    'migrate',
    'user add',
    'token create',
    'import',
    'export',
    'backup',
    'restore',
    'copy-database',
  ];
  for (const name of names) expect(await must(`${name} --help`)).toContain(`Usage: ticklist ${name}`);
  for (const line of ['bakup', 'backup', 'serve --fast', 'export --format=doc']) {
    expect(await run(line)).toMatchObject({ code: 2, out: '', err: expect.stringMatching(/^error: /) });
  }
  expect(readdirSync(cwd)).toEqual([]);
});

test.skipIf(onPostgres)('in the wrong folder a command says so, and makes no database', async () => {
  const { run, cwd } = command({});
  for (const line of ['user list', 'backup copy.db'])
    expect(await run(line)).toEqual(failure('There is no database at'));
  expect(readdirSync(cwd)).toEqual([]);
});

test('migrate makes the database, and the first account is an admin who cannot be removed', async () => {
  const { run, must } = command({ DATABASE_URL: await newDatabase() });
  expect(await must('migrate')).toMatch(/^Migrated the database: \d+_start/);
  expect(await must('migrate')).toBe('The database is up to date.\n');
  expect(await must('user add ann', PASSWORD)).toBe('Added ann, an admin.\n');
  expect(await run('user remove ann')).toEqual(failure('This is the last admin'));
});

test('a running server follows an account from add to remove', async () => {
  expect(await ticklist.run('user add Cy', 'short\n')).toEqual(failure('password: Must be at least 8 characters.'));
  expect(await ticklist.must('user add Cy', `${PASSWORD}\n`)).toBe('Added Cy.\n');
  expect(await statusAs('cy', PASSWORD)).toBe(200);
  expect(await ticklist.must('user list')).toMatch(/^ID +NAME +JOINED +ROLE\n1 +admin +\S+ +admin\n2 +Cy +\S+ +user\n/);

  await ticklist.must('user password cy', 'battery staple\r\n');
  expect([await statusAs('cy', PASSWORD), await statusAs('cy', 'battery staple')]).toEqual([401, 200]);

  await ticklist.must('user remove cy');
  expect(await statusAs('cy', 'battery staple')).toBe(401);
  expect(JSON.parse(await ticklist.must('user list --json'))).toMatchObject([
    { userId: 1, userName: 'admin', admin: true },
  ]);
});

test('a token is all that is printed, and has the limits asked for', async () => {
  const dee = await server.newUser('dee');
  const [{ checklistId }] = [await dee.newList('Mine'), await dee.newList('Other')];
  expect(await ticklist.run('token create')).toEqual(failure('Say which with --user NAME'));
  expect(await ticklist.run('token create -u dee --expires 2030-02-30')).toEqual(failure('--expires: Must be a date'));

  const printed = await ticklist.must(
    `token create -u dee --scope read --checklist ${checklistId} --expires 2099-01-01`,
  );
  const script = server.bearer(printed.trimEnd());
  expect(await script.must('GET', '/api/checklists')).toMatchObject([{ title: 'Mine' }]);
  expect((await script.post('/api/checklistitems', { itemText: 'x', checklist: checklistId })).status).toBe(403);
  expect(await dee.must('GET', '/api/tokens')).toMatchObject([{ expiresAt: expect.stringMatching(/^2099-01-01/) }]);

  const sharing = async (options) => {
    const holder = server.bearer((await ticklist.must(`token create -u dee${options}`)).trimEnd());
    return (await holder.post(`/api/checklists/${checklistId}/links`, { role: 'viewer' })).status;
  };
  expect([await sharing(' --scope lists'), await sharing('')]).toEqual([403, 201]);
});

test('import and export work beside the server, which shows the result at once', async () => {
  const [eve, fay] = [await server.newUser('eve'), await server.newUser('fay')];
  const { checklistId } = await eve.newList('Shop', ['onion']);
  expect(await eve.texts(checklistId)).toEqual(['onion']);
  writeFileSync(join(ticklist.cwd, 'more.md'), '- [ ] leek\n- [x] kale\n');

  const importing = `import more.md -u eve --checklist ${checklistId}`;
  expect(await ticklist.must(`${importing} --dry-run`)).toMatch(/^Would import 2 items in 1 list \(Markdown\)/);
  await ticklist.must(importing);
  expect(await eve.texts(checklistId)).toEqual(['onion', 'leek', 'kale']);

  await ticklist.must('export shop.md -u eve');
  expect(readFileSync(join(ticklist.cwd, 'shop.md'), 'utf8')).toContain('- [x] kale');
  expect(await ticklist.run('export shop.md -u eve')).toEqual(failure('is there already'));
  expect(await ticklist.run(`export -u fay --checklist ${checklistId}`)).toEqual(failure('no such'));

  await ticklist.must('import - -u fay', await ticklist.must('export -u eve'));
  const [copy] = await fay.must('GET', '/api/checklists');
  expect(await fay.texts(copy.checklistId)).toEqual(['onion', 'leek', 'kale']);
});

test.each(['utf8', 'utf16le'] as const)('.env is read as Windows writes it, in %s with a mark', async (encoding) => {
  const text = `\uFEFFDATABASE_URL=${server.databaseUrl}\r\nPORT=none\r\n`;
  const { cwd, must } = command({ PORT: '3000' });
  writeFileSync(join(cwd, '.env'), text, encoding);
  expect(await must('user list')).toContain('admin');
});
