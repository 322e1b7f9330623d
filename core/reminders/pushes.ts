import { failJobs, finishJobs, type ClaimedJob } from '@/core/jobs/queue';
import { TryLater } from '@/core/jobs/runner';
import { read } from '@/lib/database';
import { formatList, t } from '@/lib/messages';
import { inLanguage, languageFor } from '@/lib/messages/catalogue';
import { type FullNotice, type NoticeWords, messageFor, STALE_AFTER, stillHolds, WITH_SUBJECT } from './notices';
import { sendPush } from './web-push';

/** More than this at one time become a single notification. */
const SEPARATE = 3;

/** Until the newest of them is stale. */
function lifeOf(notices: FullNotice[], now: Date): number {
  const age = now.getTime() - Math.max(...notices.map(({ at }) => at.getTime()));
  return STALE_AFTER - Math.max(age, 0);
}

function summaryOf(notices: FullNotice[], now: Date): NoticeWords {
  const titles = notices.slice(0, SEPARATE).map((notice) => messageFor(notice, now).title);
  const assigned = notices.every(({ kind }) => kind === 'assigned');
  return {
    title: assigned
      ? t('Notices.manyAssigned', { count: notices.length })
      : t('Notices.manyReminders', { count: notices.length }),
    body: t('Notices.andMore', { titles: formatList(titles, 'unit'), count: notices.length - SEPARATE }),
    path: assigned ? '/assigned' : '/today',
    tag: `summary-${notices[0]?.id}`,
  };
}

/** Sends one browser those of its notices that still hold. */
export async function sendPushes(jobs: ClaimedJob<'push'>[]): Promise<void> {
  const now = new Date();
  const subscription = await read((db) => db.pushSubscription.findUnique({ where: { id: Number(jobs[0]?.lane) } }));
  if (!subscription) return;
  const where = { id: { in: jobs.map(({ payload }) => payload.noticeId) } };
  const found = await read((db) => db.notice.findMany({ where, include: WITH_SUBJECT, orderBy: { id: 'asc' } }));
  const notices = found.filter((notice) => stillHolds(notice, now));
  const jobsOf = (some: FullNotice[]): ClaimedJob<'push'>[] =>
    jobs.filter(({ payload }) => some.some(({ id }) => id === payload.noticeId));
  const holding = new Set(jobsOf(notices));
  await finishJobs(jobs.filter((job) => !holding.has(job)));

  for (const group of notices.length > SEPARATE ? [notices] : notices.map((notice) => [notice])) {
    const [first] = group;
    if (!first) continue;
    const message = inLanguage(languageFor(first.user.locale), () =>
      group.length > 1 ? summaryOf(group, now) : messageFor(first, now),
    );
    const { outcome, reason, retryAfter } = await sendPush(subscription, message, lifeOf(group, now));
    if (outcome === 'dead') return;
    if (outcome === 'busy') throw new TryLater(reason, retryAfter && Math.min(retryAfter, STALE_AFTER));
    await (outcome === 'sent' ? finishJobs(jobsOf(group)) : failJobs(jobsOf(group), reason, true));
  }
}
