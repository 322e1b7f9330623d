import { lock, read, type Row, write } from '@/lib/database';
import { MINUTE, SECOND } from '@/lib/time';
import { type FullNotice, type NoticeWords, messageFor, STALE_AFTER, stillHolds, WITH_SUBJECT } from './notices';
import { sendPush } from './web-push';

const BROWSERS_AT_ONCE = 20;
const JOBS_AT_ONCE = 500;
/** More than this at one time become a single notification. */
const SEPARATE = 3;

type Job = Row.Push & { notice: FullNotice; subscription: Row.PushSubscription };

/** Claiming a job puts it off until its next try, which also covers an instance that stops halfway. */
async function claim(subscriptionId: number, now: Date): Promise<Job[]> {
  const where = await write(async (db) => {
    await lock(`pushes to ${subscriptionId}`);
    const jobs = await db.push.findMany({ where: { subscriptionId, sendAt: { lte: now } }, take: JOBS_AT_ONCE });
    const pause = 2 ** Math.min(...jobs.map(({ attempts }) => attempts), 6) * MINUTE;
    const claimed = { id: { in: jobs.map(({ id }) => id) } };
    await db.push.updateMany({
      where: claimed,
      data: { attempts: { increment: 1 }, sendAt: new Date(now.getTime() + pause) },
    });
    return claimed;
  });
  const include = { notice: { include: WITH_SUBJECT }, subscription: true };
  return read((db) => db.push.findMany({ where, include, orderBy: { id: 'asc' } }));
}

async function finish(jobs: Job[]): Promise<void> {
  if (jobs.length > 0) await write((db) => db.push.deleteMany({ where: { id: { in: jobs.map(({ id }) => id) } } }));
}

/** The wait holds for all that the browser is owed. A service that keeps asking for none is given a little more each time. */
async function putOff({ subscriptionId, attempts }: Job, wait: number, now: Date): Promise<void> {
  const least = Math.min(2 ** (attempts - 1), 30) * SECOND;
  const sendAt = new Date(now.getTime() + Math.min(Math.max(wait, least), STALE_AFTER));
  await write((db) => db.push.updateMany({ where: { subscriptionId }, data: { sendAt } }));
}

/** Until the newest of them is stale. */
function lifeOf(jobs: Job[], now: Date): number {
  const age = now.getTime() - Math.max(...jobs.map(({ notice }) => notice.at.getTime()));
  return STALE_AFTER - Math.max(age, 0);
}

function summaryOf(jobs: Job[], now: Date): NoticeWords {
  const titles = jobs.slice(0, SEPARATE).map(({ notice }) => messageFor(notice, now).title);
  const assigned = jobs.every(({ notice }) => notice.kind === 'assigned');
  return {
    title: assigned ? `${jobs.length} items were assigned to you` : `${jobs.length} reminders`,
    body: `${titles.join(', ')} and ${jobs.length - SEPARATE} more`,
    path: assigned ? '/assigned' : '/today',
    tag: `summary-${jobs[0]?.noticeId}`,
  };
}

async function serveBrowser(subscriptionId: number, clock: () => Date): Promise<void> {
  const now = clock();
  const claimed = await claim(subscriptionId, now);
  const jobs = claimed.filter(({ notice }) => stillHolds(notice, now));
  await finish(claimed.filter((job) => !jobs.includes(job)));
  for (const group of jobs.length > SEPARATE ? [jobs] : jobs.map((job) => [job])) {
    const [first] = group;
    if (!first) continue;
    const message = group.length > 1 ? summaryOf(group, now) : messageFor(first.notice, now);
    const { outcome, retryAfter } = await sendPush(first.subscription, message, lifeOf(group, now));
    if (outcome === 'busy' && retryAfter !== undefined) await putOff(first, retryAfter, clock());
    if (outcome === 'busy' || outcome === 'dead') return;
    await finish(group);
  }
}

/** Sends what is waiting. Any number of instances may do it at once. */
export async function sendPushes(clock = (): Date => new Date()): Promise<void> {
  for (let more = true; more;) {
    const now = clock();
    const browsers = await read((db) =>
      db.push.groupBy({
        by: ['subscriptionId'],
        where: { sendAt: { lte: now } },
        orderBy: { subscriptionId: 'asc' },
        take: BROWSERS_AT_ONCE,
      }),
    );
    await Promise.all(browsers.map(({ subscriptionId }) => serveBrowser(subscriptionId, clock)));
    more = browsers.length === BROWSERS_AT_ONCE;
  }
}

export async function nextPushAt(): Promise<Date | null> {
  return (await read((db) => db.push.findFirst({ orderBy: { sendAt: 'asc' } })))?.sendAt ?? null;
}
