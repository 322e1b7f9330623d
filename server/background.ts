import { nextReminderAt, noticeDueItems } from '@/core/reminders/due';
import { dropStaleNotices } from '@/core/reminders/notices';
import { nextPushAt, sendPushes } from '@/core/reminders/pushes';
import { sweep } from '@/core/upkeep';
import { config } from '@/lib/config';
import { inBackground } from '@/lib/database';
import { isAwake, stirredSince } from '@/lib/idle';
import { log } from '@/lib/log';
import { stopping } from '@/lib/stopping';
import { HOUR, hasPassed, MINUTE, SECOND } from '@/lib/time';

/** How often a job looks at the clock, which costs the database nothing. */
const TICK = 3 * SECOND;

/** A job that keeps failing, as it does while the database is away, is logged once. */
function repeat(name: string, first: number, tick: () => Promise<void>): void {
  let failing = false;
  const run = async (): Promise<void> => {
    if (stopping.signal.aborted) return;
    try {
      await inBackground(tick);
      failing = false;
    } catch (err) {
      if (!failing) log().error({ err }, `${name} failed`);
      failing = true;
    }
    setTimeout(() => void run(), TICK).unref();
  };
  setTimeout(() => void run(), first).unref();
}

/** Asks when work is next due only if that may have changed, and wakes the database for it. */
function whenDue(nextAt: () => Promise<Date | null>, work: () => Promise<void>): () => Promise<void> {
  let [dueAt, askedAt]: [Date | null, number] = [null, -Infinity];
  return async () => {
    if (!stirredSince(askedAt) && !hasPassed(dueAt)) return;
    const began = performance.now();
    dueAt = await nextAt();
    askedAt = began;
    if (hasPassed(dueAt)) await work();
  };
}

/** Nobody waits for this work, so it waits until the database is awake anyway. */
function hourly(work: () => Promise<void>): () => Promise<void> {
  let ranAt = -Infinity;
  return async () => {
    if (performance.now() - ranAt < HOUR || !isAwake()) return;
    ranAt = performance.now();
    await work();
  };
}

export function startBackgroundWork(): void {
  const { provider, databaseUrl } = config();
  if (provider === 'postgresql') {
    void import('@/lib/database/postgres/listen').then(({ relayChanges }) =>
      relayChanges(databaseUrl, stopping.signal),
    );
  }
  repeat('Finding reminders', SECOND, whenDue(nextReminderAt, noticeDueItems));
  repeat('Sending notifications', 2 * SECOND, whenDue(nextPushAt, sendPushes));
  repeat('Deleting old notices', MINUTE, hourly(dropStaleNotices));
  repeat('Deleting what has expired', MINUTE, hourly(sweep));
}
