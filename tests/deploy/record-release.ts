// Writes tests/fixtures/releases/VERSION: a small database of each kind with what the server answered from it, and
// in browser/ what the site left in a browser, with the databases that it belongs to.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { pendingMigrations } from '@/lib/database/migrations';
import { applySql, ledgerSql } from '@/lib/database/prisma/conventions';
import { version } from '@/package.json';
import { newDatabase, query } from '../support/databases';
import setUp from '../support/global-setup';
import { answersOf, furnish } from '../support/household';
import { databaseFile, RELEASES } from '../support/releases';
import { rowsOf, tablesOf } from '../support/rows';
import { type Server, startServer } from '../support/server';
import { leaveBrowser } from './record-browser';

/** Plain SQL, since the tests' Postgres comes without pg_dump. */
async function dumpPostgres(url) {
  const statements = [
    ledgerSql('TIMESTAMPTZ'),
    ...pendingMigrations('postgresql', []).map(applySql),
    'SET session_replication_role = replica',
  ];
  for (const table of await tablesOf(url)) {
    const [{ rows }] = await query(url, `SELECT quote_nullable(json_agg(t)) AS rows FROM "${table}" t`);
    statements.push(`INSERT INTO "${table}" SELECT * FROM json_populate_recordset(NULL::"${table}", ${rows})`);
  }
  for (const { sequencename, last_value } of await query(url, 'SELECT * FROM pg_sequences WHERE last_value > 0')) {
    statements.push(`SELECT setval('"${sequencename}"', ${last_value})`);
  }
  return statements.join(';\n');
}

/** `use` works on a new server of each engine, and gives the notes to keep beside its database. */
async function record(folder, use: (server: Server) => Promise<object>) {
  if (existsSync(folder)) return console.log(`Kept ${folder}, since a release's fixtures are never made again`);
  const files = new Map<string, string | Buffer>();
  for (const engine of ['sqlite', 'postgres']) {
    const url = await newDatabase(engine);
    const server = await startServer({ DATABASE_URL: url });
    const notes = await use(server).finally(() => server.stop());
    const counts = Object.fromEntries(Object.entries(await rowsOf(url)).map(([table, rows]) => [table, rows.length]));
    const contents = engine === 'sqlite' ? readFileSync(url.slice('file:'.length)) : await dumpPostgres(url);
    files.set(databaseFile(engine), gzipSync(contents));
    files.set(`${engine}.json`, `${JSON.stringify({ ...notes, counts })}\n`);
  }
  mkdirSync(folder, { recursive: true });
  for (const [name, contents] of files) writeFileSync(join(folder, name), contents);
  console.log(`Wrote ${folder}`);
}

const tearDown = await setUp();
try {
  await record(join(RELEASES, version), async (server) => {
    const household = await furnish(server);
    return { ...household, answers: await answersOf(server.url, household.questions) };
  });
  await record(join(RELEASES, version, 'browser'), leaveBrowser);
} finally {
  tearDown?.();
}
