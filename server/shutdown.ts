import type { Server } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { closeDatabase } from '@/lib/database';
import { log } from '@/lib/log';
import { stopping } from '@/lib/stopping';
import { SECOND } from '@/lib/time';

/** Together within Fly's 5 s, the shortest grace among the platforms. */
const FOR_REQUESTS = 4 * SECOND;
const FOR_DATABASE = SECOND / 2;

/** Windows sends no SIGTERM. It sends SIGBREAK for Ctrl+Break, and SIGHUP when the console's window is closed. */
const SIGNALS = process.platform === 'win32' ? ['SIGINT', 'SIGBREAK', 'SIGHUP'] : ['SIGINT', 'SIGTERM'];

async function stop(server: Server): Promise<void> {
  if (stopping.signal.aborted) return;
  log().info('Stopping');
  stopping.abort();
  // A busy proxy's connections are never idle, so each is told that its next answer is its last.
  server.prependListener('request', (_incoming, outgoing) => outgoing.setHeader('connection', 'close'));
  setInterval(() => server.closeIdleConnections(), 50);
  await Promise.race([new Promise((resolve) => server.close(resolve)), sleep(FOR_REQUESTS)]);
  // A write that is still going was never acknowledged, and the database rolls it back.
  server.closeAllConnections();
  await Promise.race([closeDatabase().catch(() => {}), sleep(FOR_DATABASE)]);
  process.stdout.write('', () => process.exit(0));
}

/** Finishes the requests in progress, ends streams, and exits with 0. */
export function stopOnSignal(server: Server): void {
  for (const signal of SIGNALS) process.on(signal, () => void stop(server));
}
