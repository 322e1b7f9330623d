import { nextRemindAt, reminderTimes } from '@/core/items/reminder-times';
import { toItem } from '@/core/items/rows';
import { type Prisma, read, write, type Writer } from '@/lib/database';
import { formatDue } from '@/lib/dates/due';
import { giveNotice, isPending, STALE_AFTER } from './notices';

const ITEMS_AT_ONCE = 50;

const WITH_MEMBERS = {
  checklist: { include: { members: { include: { user: { select: { timeZone: true } } } } } },
} as const;

type Candidate = Prisma.ItemGetPayload<{ include: typeof WITH_MEMBERS }>;

async function remindOf(db: Writer, row: Candidate, now: Date): Promise<void> {
  const { id, version, remindAt, assigneeId, checklist } = row;
  const item = toItem(null, row);
  const people = checklist.members.map(({ userId, role, user }) => ({ userId, role, zone: user.timeZone ?? 'UTC' }));
  const zones = people.map(({ zone }) => zone);
  // The claim: only one instance finds the row as it was read.
  const { count } = await db.item.updateMany({
    where: { id, version, remindAt },
    data: { remindAt: nextRemindAt(item, zones, now) },
  });
  if (count === 0 || !item.due || !isPending(row, checklist)) return;

  const from = Math.max(remindAt?.getTime() ?? 0, now.getTime() - STALE_AFTER);
  for (const { userId, role, zone } of people) {
    if (assigneeId === null ? role === 'viewer' : assigneeId !== userId) continue;
    const reached = reminderTimes(item, zone).filter((time) => time >= from && time <= now.getTime());
    if (reached.length === 0) continue;
    // Of several that fell while the server was off, the last is enough.
    await giveNotice({ userId, itemId: id, kind: 'due', at: new Date(Math.max(...reached)), due: formatDue(item.due) });
  }
}

/** Turns the reminders whose time has come into notices. Any number of instances may do it at once. */
export async function noticeDueItems(now = new Date()): Promise<void> {
  for (let more = true; more;) {
    const rows = await read((db) =>
      db.item.findMany({
        where: { remindAt: { lte: now } },
        include: WITH_MEMBERS,
        orderBy: { remindAt: 'asc' },
        take: ITEMS_AT_ONCE,
      }),
    );
    for (const row of rows) await write((db) => remindOf(db, row, now));
    more = rows.length === ITEMS_AT_ONCE;
  }
}

export async function nextReminderAt(): Promise<Date | null> {
  const query = {
    where: { remindAt: { not: null } },
    orderBy: { remindAt: 'asc' },
    select: { remindAt: true },
  } as const;
  return (await read((db) => db.item.findFirst(query)))?.remindAt ?? null;
}
