import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { readConfig } from '@/lib/config';

test('with no settings: loopback, port 3000, SQLite in ./data, no trusted proxy', () => {
  expect(readConfig({ PORT: '' })).toMatchObject({
    host: '127.0.0.1',
    port: 3000,
    databaseUrl: `file:${resolve('data/ticklist.db')}`,
    signUp: 'invite',
    trustProxy: 0,
    rateLimit: 6000,
  });
});

test('on a PaaS: every address, and one trusted proxy', () => {
  const config = readConfig({ PORT: '8080', DYNO: 'web.1', DATABASE_URL: 'postgres://db/app' });
  expect(config).toMatchObject({ host: '0.0.0.0', port: 8080, provider: 'postgresql', trustProxy: 1 });
  expect(readConfig({ DYNO: 'web.1', TRUST_PROXY: '0' }).trustProxy).toBe(0);
});

test.each([
  ['PORT', '70000'],
  ['PORT', '80.5'],
  ['DATABASE_URL', 'mysql://user:hunter2@db/app'],
  ['DATABASE_URL', 'postgres://user:hunter2/x@db/app'],
  ['PUSH_HOSTS', 'push.example.org/path'],
  ['PUBLIC_URL', 'todo.example.org'],
  ['PUBLIC_URL', 'https://example.org/todo'],
  ['CORS_ORIGINS', 'example.org'],
  ['RATE_LIMIT', '-1'],
  ['LOG_LEVEL', 'loud'],
  ['LOG_BODIES', 'maybe'],
  ['SECRET', 'hunter2'],
  ['ADMIN_USER', 'alone'],
  ['PUSH_CONTACT', 'ann'],
  ['PUSH_CONTACT', 'mailto:ann@nas.local'],
  ['PUSH_CONTACT', 'http://example.org'],
  ['PUSH_CONTACT', 'https://10.0.0.5'],
  ['DATABASE_CONNECTIONS', '2'],
  ['DATABASE_SLEEP', '86400'],
  ['CLIENT_IP_HEADER', 'X-Real-IP: $remote_addr'],
])('a bad %s (%s) is named, and no secret is shown', (name, value) => {
  expect(() => readConfig({ [name]: value })).toThrow(new RegExp(`^${name} (?!.*hunter2)`));
});

test.each([
  [{ DYNO: 'web.1' }, true],
  [{ RENDER: 'true', DATABASE_URL: 'file:./todo.db' }, true],
  [{ FLY_APP_NAME: 'todo', DATA_DIR: '/data' }, false],
  [{ FLY_APP_NAME: 'todo', DATABASE_URL: 'file:/data/todo.db' }, false],
  [{ DYNO: 'web.1', DATABASE_URL: 'postgres://db/app' }, false],
  [{}, false],
])('with %o, storage is temporary: %s', (env, temporary) => {
  expect(readConfig(env).storageIsTemporary).toBe(temporary);
});
