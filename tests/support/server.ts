import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { addAccount } from './accounts';
import { callers, PASSWORD } from './client';
import { newDatabase, query, scratchFolder } from './databases';
import { freePort } from './ports';

export const ROOT = join(import.meta.dirname, '../..');

/** Put before a command, it makes root obey file permissions as any other user does. */
export const UNPRIVILEGED = process.getuid?.() === 0 ? ['setpriv', '--bounding-set=-dac_override'] : [];

/** The server as a process of its own. `ready` rejects with its output if it exits instead. */
export function launch(
  env,
  { node = [process.execPath], args = [join(ROOT, 'dist/main.js')], cwd = scratchFolder() } = {},
) {
  const child = spawn(node[0]!, [...node.slice(1), ...args], {
    cwd,
    env: { PATH: process.env.PATH, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const kill = () => child.kill('SIGKILL');
  process.once('exit', kill);
  const exited = once(child, 'close').then(([code]) => {
    process.off('exit', kill);
    return code;
  });
  let output = '';
  const ready = new Promise<void>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => {
        output += text;
        if (/is running at|Ready in/.test(text)) resolve();
      });
    }
    void exited.then((code) => reject(new Error(`The server exited with ${code}:\n${output}`)));
  });
  return {
    ready,
    exited,
    pid: child.pid,
    output: () => output,
    stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return exited;
    },
  };
}

/** A server with the account `admin`, on a new database of the engine under test unless `DATABASE_URL` names one. */
export async function startServer(settings: Record<string, string> = {}, how: Parameters<typeof launch>[1] = {}) {
  const port = await freePort();
  const databaseUrl = settings.DATABASE_URL ?? (await newDatabase());
  const env = {
    HOST: '127.0.0.1',
    PORT: `${port}`,
    DATABASE_URL: databaseUrl,
    ADMIN_USER: 'admin',
    ADMIN_PASSWORD: PASSWORD,
    RATE_LIMIT: '0',
    ...settings,
  };
  const plainNext = {
    args: [join(ROOT, 'node_modules/next/dist/bin/next'), 'start', ROOT, '-H', '127.0.0.1'],
    cwd: ROOT,
  };
  const start = () => launch(env, process.env.TEST_THROUGH_NEXT ? plainNext : how);
  let running = start();
  await running.ready;

  const url = `http://127.0.0.1:${env.PORT}`;
  return {
    url,
    databaseUrl,
    ...callers(url),
    pid: () => running.pid!,
    output: () => running.output(),
    stop: (signal?: NodeJS.Signals) => running.stop(signal),
    /** On the same port and database. It may have been stopped already. */
    async restart() {
      await running.stop();
      running = start();
      await running.ready;
    },
  };
}

/** The same, but its accounts are written straight into the database, which spares the hashing of their passwords. */
export async function startSeededServer(settings: Record<string, string> = {}) {
  // `next start` says that it is ready before the tables exist.
  if (process.env.TEST_THROUGH_NEXT || 'ADMIN_USER' in settings || 'ADMIN_PASSWORD' in settings)
    return startServer(settings);
  const server = await startServer({ ...settings, ADMIN_USER: '', ADMIN_PASSWORD: '' });
  const accounts = await query(server.databaseUrl, 'SELECT id FROM users LIMIT 1');
  if (accounts.length === 0) await addAccount(server, 'admin', true);
  return { ...server, ...callers(server.url, (name) => addAccount(server, name)) };
}

export type Server = Awaited<ReturnType<typeof startServer>>;
