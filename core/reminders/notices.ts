import { type Actor, requireAccount } from '@/core/actor';
import { findEvents } from '@/core/checklists/events';
import { toItem } from '@/core/items/rows';
import { enqueue, finishJobs, type ClaimedJob, unfinishedJobs } from '@/core/jobs/queue';
import { type Prisma, read, type Row, write } from '@/lib/database';
import { describeDue } from '@/lib/dates/display';
import { formatDue } from '@/lib/dates/due';
import { t } from '@/lib/messages';
import { HOUR } from '@/lib/time';

/** A notice that has not arrived by this long after its time is not given at all. */
export const STALE_AFTER = 12 * HOUR;
const NOTICES_SHOWN = 100;
const TITLE_LENGTH = 200;

/** A notice in words, for the open page and for Web Push alike. */
export interface NoticeWords {
  title: string;
  body: string;
  /** The page that it opens. */
  path: string;
  /** A later message with the same tag replaces it. */
  tag: string;
}

export const WITH_SUBJECT = {
  user: { select: { timeZone: true, locale: true, disabled: true } },
  item: { include: { checklist: { include: { members: { select: { userId: true } } } } } },
} as const;

export type FullNotice = Prisma.NoticeGetPayload<{ include: typeof WITH_SUBJECT }>;

/** Records a notice, with a job for each of that person's browsers. One that was given before is not given again. */
export function giveNotice(notice: Omit<Prisma.NoticeCreateManyInput, 'id' | 'at'> & { at: Date }): Promise<void> {
  return write(async (db) => {
    const { userId, itemId, kind, at } = notice;
    if (await db.notice.count({ where: { userId, itemId, kind, at } })) return;
    const { id: noticeId } = await db.notice.create({ data: notice });
    const browsers = await db.pushSubscription.findMany({ where: { userId }, select: { id: true } });
    await enqueue(
      'push',
      browsers.map(({ id }) => ({ lane: id, payload: { noticeId }, runAt: at })),
    );
  });
}

/** Tells people of their assignments. In one write, so that those which were made together are pushed together. */
export function noticeEvents(jobs: Pick<ClaimedJob<'notice'>, 'id' | 'payload'>[]): Promise<void> {
  return write(async (db) => {
    const events = await findEvents({ id: { in: jobs.map(({ payload }) => payload.eventId) } });
    for (const { subjectId: itemId, detail, userName, recordedAt } of events) {
      const { userId } = detail;
      // The item or the account may be gone by now.
      if (!itemId || !userId || !(await db.item.count({ where: { id: itemId, assigneeId: userId } }))) continue;
      await giveNotice({ userId, itemId, kind: 'assigned', at: recordedAt, assignedBy: userName });
    }
    await finishJobs(jobs);
  });
}

export function isPending(item: Row.Item, checklist: Row.Checklist): boolean {
  return !item.finished && !item.deletedAt && !checklist.deletedAt && !checklist.archived && !checklist.template;
}

/** Whether it is still true, and still this person's to know. */
export function stillHolds({ kind, at, due, userId, user, item }: FullNotice, now: Date): boolean {
  const member = item.checklist.members.some((one) => one.userId === userId);
  if (!member || user.disabled || !isPending(item, item.checklist)) return false;
  if (now.getTime() - at.getTime() > STALE_AFTER) return false;
  if (kind === 'assigned') return item.assigneeId === userId;
  const current = toItem(null, item).due;
  return current !== null && formatDue(current) === due && (item.assigneeId ?? userId) === userId;
}

/** A push service takes 4 KB. */
function shortened(text: string): string {
  const letters = [...text];
  return letters.length > TITLE_LENGTH ? `${letters.slice(0, TITLE_LENGTH).join('')}…` : text;
}

export function messageFor({ kind, assignedBy, user, item }: FullNotice, now: Date): NoticeWords {
  const { due } = toItem(null, item);
  const viewer = { timeZone: user.timeZone ?? 'UTC', locale: user.locale ?? 'en', now };
  const parts = [
    kind === 'assigned' && t('Notices.assignedBy', { name: assignedBy ?? t('Activity.someoneWithLink') }),
    due && t('Notices.due', { due: describeDue(due, viewer) }),
    shortened(item.checklist.title),
  ];
  const body = parts.filter(Boolean).join(' · ');
  return { title: shortened(item.text), body, path: `/items/${item.id}`, tag: `item-${item.id}` };
}

/** The newest of those that still hold, oldest first. */
export async function listNotices(actor: Actor): Promise<(NoticeWords & Pick<Row.Notice, 'id' | 'at'>)[]> {
  const { userId } = requireAccount(actor, 'read');
  // An assignment that has been answered is listed, even if its job has not had its turn.
  const waiting = await unfinishedJobs('notice');
  if (waiting.length > 0) await noticeEvents(waiting);
  const now = new Date();
  const at = { gte: new Date(now.getTime() - STALE_AFTER) };
  const holding: FullNotice[] = [];
  for (let before: number | undefined; holding.length < NOTICES_SHOWN;) {
    const where = { userId, at, id: { lt: before }, item: { finished: false, deletedAt: null } };
    const page = await read((db) =>
      db.notice.findMany({ where, include: WITH_SUBJECT, orderBy: { id: 'desc' }, take: NOTICES_SHOWN }),
    );
    holding.push(...page.filter((notice) => stillHolds(notice, now)));
    if (page.length < NOTICES_SHOWN) break;
    before = page.at(-1)?.id;
  }
  return holding
    .slice(0, NOTICES_SHOWN)
    .map((notice) => ({ id: notice.id, at: notice.at, ...messageFor(notice, now) }))
    .reverse();
}
