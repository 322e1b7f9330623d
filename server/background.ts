import { JOB_KINDS, runnerFor } from '@/core/background';
import { type JobKind, wakers } from '@/core/jobs/queue';
import { coalesce } from '@/lib/coalesce';
import { config } from '@/lib/config';
import { inBackground } from '@/lib/database';
import { stirredSince } from '@/lib/idle';
import { log } from '@/lib/log';
import { stopping } from '@/lib/stopping';
import { hasPassed, SECOND } from '@/lib/time';

/** How often a runner looks at the clock, which costs the database nothing. */
const TICK = 3 * SECOND;
const REST_MS = 20;

/** Asks when a job is next due only if that may have changed, and wakes the database for it unless it is patient. */
function keepRunning(kind: JobKind, first: number): void {
  const runner = runnerFor(kind);
  let [dueAt, askedAt, failing]: [Date | null, number, boolean] = [null, -Infinity, false];

  /** While the database is away every look fails, which is logged once. */
  const complain = (err: unknown): void => {
    if (!failing) log().error({ err, kind }, 'Could not look for jobs');
    failing = true;
  };
  async function look(): Promise<void> {
    if (stopping.signal.aborted) return;
    if (!stirredSince(askedAt) && (runner.rules.patient || !hasPassed(dueAt))) return;
    const began = performance.now();
    dueAt = await runner.nextAt();
    [askedAt, failing] = [began, false];
    // Not awaited, so that a slow lane does not keep the next look from starting others.
    if (hasPassed(dueAt)) runner.runDue().catch(complain);
  }

  const lookSoon = coalesce(() => inBackground(look).catch(complain), REST_MS);
  if (runner.rules.eager) wakers.set(kind, lookSoon);
  setTimeout(() => {
    lookSoon();
    setInterval(lookSoon, TICK).unref();
  }, first).unref();
}

export function startBackgroundWork(): void {
  const { provider, databaseUrl } = config();
  if (provider === 'postgresql') {
    void import('@/lib/database/postgres/listen').then(({ relayChanges }) =>
      relayChanges(databaseUrl, stopping.signal),
    );
  }
  // Spread over a tick in the table's order, so that what one kind enqueues for the next does not wait a whole one.
  JOB_KINDS.forEach((kind, index) => keepRunning(kind, ((index + 1) * TICK) / JOB_KINDS.length));
}
