import { STALE_AFTER } from '@/core/reminders/notices';
import { purgeTrash } from '@/core/trash';
import { write } from '@/lib/database';
import { LIMITS } from '@/lib/limits';
import { DAY, HOUR } from '@/lib/time';

/** How long a client can be away and still catch up, how long events are kept, and how long a failed job can be read. */
const TOMBSTONE_DAYS = 180;
const EVENT_DAYS = 365;
const FAILED_JOB_DAYS = 14;

/** Deletes what has expired. Any number of instances may do it at once. */
export async function sweep(now = new Date()): Promise<void> {
  const olderThan = (age: number): { lt: Date } => ({ lt: new Date(now.getTime() - age) });

  await write(async (db) => {
    const where = { expiresAt: olderThan(0) };
    await db.session.deleteMany({ where });
    await db.pass.deleteMany({ where });
    await db.challenge.deleteMany({ where });
    await db.replay.deleteMany({ where });
    await db.signInFailure.deleteMany({ where: { createdAt: olderThan(HOUR) } });
    await db.event.deleteMany({ where: { recordedAt: olderThan(EVENT_DAYS * DAY) } });
    await db.notice.deleteMany({ where: { at: olderThan(STALE_AFTER) } });
    await db.job.deleteMany({ where: { runAt: null, failedAt: olderThan(FAILED_JOB_DAYS * DAY) } });
  });
  await purgeTrash(null, {}, { not: null, ...olderThan(LIMITS.trashDays * DAY) });
  await write(async (db) => {
    const where = { createdAt: olderThan(TOMBSTONE_DAYS * DAY) };
    const lists = await db.tombstone.groupBy({
      by: ['checklistId'],
      where,
      _max: { version: true },
      orderBy: { checklistId: 'asc' },
    });
    for (const { checklistId, _max } of lists) {
      const version = _max.version ?? 0;
      // A restore or a CalDAV move may have raised it further, to make clients start afresh.
      const lower = { id: checklistId, prunedVersion: { lt: version } };
      await db.checklist.updateMany({ where: lower, data: { prunedVersion: version } });
    }
    await db.tombstone.deleteMany({ where });
  });
}
