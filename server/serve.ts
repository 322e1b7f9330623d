import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setFlagsFromString } from 'node:v8';
import { issuePass } from '@/core/accounts/passes';
import { needsSetUp, setUpFromSettings, setUpNeedsPass } from '@/core/accounts/registration';
import { ownServer } from '@/lib/caller';
import { config } from '@/lib/config';
import { database } from '@/lib/database';
import { describeMigration } from '@/lib/database/migrations';
import { migrate } from '@/lib/database/open';
import { codesOf } from '@/lib/database/prisma/errors';
import { log } from '@/lib/log';
import { SECOND } from '@/lib/time';
import { startBackgroundWork } from './background';
import { dispatch } from './dispatch';
import { meterBody, MeteredRequest } from './intake';
import { pageHandler } from './pages';
import { stopOnSignal } from './shutdown';

/** Longer than the 90 s for which Heroku's router keeps a connection, so that it never reuses one as we close it. */
const KEEP_ALIVE = 95 * SECOND;

function localOrigin({ address, port, family }: AddressInfo): string {
  if (address === '0.0.0.0' || address === '::') return `http://127.0.0.1:${port}`;
  return `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`;
}

async function listen(server: Server): Promise<void> {
  const { port, host } = config();
  const causes: Record<string, string> = {
    EADDRINUSE: `Port ${port} is in use. Stop the program that has it, or set PORT to another.`,
    EACCES: `This user may not listen on port ${port}. Set PORT to one above 1023.`,
    EADDRNOTAVAIL: `HOST is ${host}, which is not an address of this machine.`,
    ENOTFOUND: `HOST is ${host}, which is not a known name.`,
  };
  await once(server.listen(port, host), 'listening').catch((cause: unknown) => {
    const line = causes[codesOf(cause).join()];
    throw line ? new Error(line, { cause }) : cause;
  });
}

async function greet(local: string): Promise<void> {
  const address = local.replace('//127.0.0.1:', '//localhost:');
  const url = config().publicUrl ?? address;
  const needed = await needsSetUp();
  const setUp = needed && setUpNeedsPass() ? (await issuePass('setup')).path : '/setup';
  // Whatever the log's level: without these lines nobody can get in.
  const always = log().child({}, { level: 'info' });
  if (config().storageIsTemporary) {
    always.warn(
      'YOUR DATA WILL BE LOST at the next deploy or restart: it is in SQLite, on a disk that this platform wipes. ' +
        'Set DATABASE_URL to a Postgres database, or DATA_DIR to a persistent volume.',
    );
  }
  if (needed) always.info(`There is no account yet. Create the first one at ${url}${setUp}`);
  always.info(`Ticklist is running at ${address}`);
}

export async function serve({ dev }: { dev: boolean }): Promise<void> {
  Object.assign(process.env, { NODE_ENV: dev ? 'development' : 'production', NEXT_TELEMETRY_DISABLED: '1' });
  ownServer.running = true;
  // On a machine with memory to spare, V8 would let the heap grow to four times what is in use.
  setFlagsFromString('--heap-growing-percent=50');
  // A log whose disk is full, or whose reader has gone, is no reason to stop serving.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  const migrated = await migrate(config(), { serving: true });
  if (migrated.backup) log().info(describeMigration(migrated));
  if (migrated.warning) log().warn(migrated.warning);
  await database();
  await setUpFromSettings();

  const server: Server = createServer(
    { IncomingMessage: MeteredRequest, keepAliveTimeout: KEEP_ALIVE, headersTimeout: 30 * SECOND },
    meterBody,
  );
  await listen(server);
  const local = localOrigin(server.address() as AddressInfo);
  server.on('request', dispatch(pageHandler({ dev, server, local }), { direct: !dev }));
  stopOnSignal(server);
  startBackgroundWork();
  await greet(local);
}
