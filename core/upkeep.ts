import { write } from '@/lib/database';
import { LIMITS } from '@/lib/limits';
import { DAY, HOUR } from '@/lib/time';

/** How long a client can be away and still catch up, and how long activity is shown. */
const TOMBSTONE_DAYS = 180;
const ACTIVITY_DAYS = 365;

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
    await db.activity.deleteMany({ where: { createdAt: olderThan(ACTIVITY_DAYS * DAY) } });
  });
  await write(async (db) => {
    const where = { deletedAt: olderThan(LIMITS.trashDays * DAY) };
    await db.checklist.deleteMany({ where });
    await db.item.deleteMany({ where });
  });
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
