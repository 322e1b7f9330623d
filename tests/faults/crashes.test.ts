import { PrismaPg } from '@prisma/adapter-pg';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { connectionSettings } from '@/lib/database/postgres/connection';
import { newDatabase } from '../support/databases';
import { createPostgresDatabase, startPostgres } from '../support/postgres';
import { ENGINES, LONG, report, serving, writersFor } from './load';

const ROUNDS = LONG ? 50 : 2;

test.each(ENGINES)(`%s: ${ROUNDS} rounds of kill -9 under 16 writers lose nothing`, async (engine) => {
  const server = await serving({ DATABASE_URL: await newDatabase(engine) });
  const writers = await writersFor(server);
  for (let round = 0; round < ROUNDS; round++) {
    writers.start();
    await writers.untilMore(1 + ((round * 17) % 40));
    await Promise.all([server.stop('SIGKILL'), writers.stop()]);
    await server.restart();
    await writers.audit();
  }
  expect(Object.keys(writers.answers)).toEqual(['0', '200']);
  report({ engine, rounds: ROUNDS, ...(await writers.audit()) });
});

test('Postgres restarted under load: 503s, then recovery in the same process', async () => {
  const postgres = await startPostgres(['fsync=on']);
  const pidFile = join(postgres.folder, 'data/postmaster.pid');
  onTestFinished(() => void (existsSync(pidFile) && postgres.stop()));
  const server = await serving({ DATABASE_URL: await createPostgresDatabase(postgres.url) });
  const writers = await writersFor(server);
  const recoveryMs: number[] = [];

  writers.start();
  // A fast shutdown, and an immediate one that leaves it to recover from its log.
  for (const signal of Array.from({ length: LONG ? 5 : 1 }, () => ['SIGINT', 'SIGQUIT']).flat()) {
    await writers.untilMore(20);
    const refused = writers.answers[503] ?? 0;
    process.kill(parseInt(readFileSync(pidFile, 'utf8')), signal);
    await expect.poll(() => existsSync(pidFile)).toBe(false);
    await expect.poll(() => writers.answers[503] ?? 0).toBeGreaterThan(refused + 16);
    const health = await server.nobody.get('/api/health');
    expect([health.status, health.headers.get('retry-after')]).toEqual([503, '5']);
    expect((await server.nobody.get('/alive')).status).toBe(200);

    postgres.resume();
    const back = performance.now();
    await writers.untilMore(1);
    recoveryMs.push(Math.round(performance.now() - back));
  }
  await writers.stop();

  expect(Object.keys(writers.answers)).toEqual(['200', '503']);
  report({ restarts: recoveryMs.length, answers: writers.answers, recoveryMs, ...(await writers.audit()) });
});

test('a connection that Postgres ends in the moment it opens fails its transaction, and not the process', async () => {
  const message = (kind, body) => `${kind}\0\0\0${String.fromCharCode(body.length + 4)}${body}`;
  const greeting = message('R', '\0\0\0\0') + message('Z', 'I') + message('E', 'SFATAL\0C57P01\0Mshutting down\0\0');
  const postgres = createServer((socket) => socket.on('error', () => {}).once('data', () => socket.end(greeting)));
  await once(postgres.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void postgres.close());

  const url = `postgres://ann@127.0.0.1:${(postgres.address() as AddressInfo).port}/app?sslmode=disable`;
  const adapter = await new PrismaPg(connectionSettings(url)).connect();
  await expect(adapter.startTransaction()).rejects.toThrow('not queryable');
  await adapter.dispose();
});
