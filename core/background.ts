// Every kind of background work.
import { fromNow, hasPassed, HOUR, MINUTE, SECOND } from '@/lib/time';
import type { JobKind } from './jobs/queue';
import { type JobRules, Runner } from './jobs/runner';
import { nextReminderAt, noticeDueItems } from './reminders/due';
import { noticeEvents } from './reminders/notices';
import { sendPushes } from './reminders/pushes';
import { sweep } from './upkeep';

const SOON = { first: 10 * SECOND, longest: 5 * MINUTE };
const LATER = { first: MINUTE, longest: 64 * MINUTE };

/** A minute after the start, and then every hour. */
function hourly(): () => Promise<Date> {
  let next = fromNow(MINUTE);
  return async () => {
    const due = next;
    if (hasPassed(due)) next = fromNow(HOUR);
    return due;
  };
}

const KINDS: { [Kind in JobKind]: JobRules<Kind> } = {
  notice: { run: noticeEvents, lanes: 4, pause: SOON, tries: 20, eager: true },
  reminders: { run: () => noticeDueItems(), lanes: 1, pause: SOON, tries: Infinity, next: nextReminderAt },
  // A push is dropped once its notice is stale.
  push: { run: sendPushes, lanes: 20, pause: LATER, tries: Infinity },
  upkeep: {
    run: () => sweep(),
    lanes: 1,
    pause: LATER,
    tries: Infinity,
    next: hourly(),
    patient: true,
  },
};

export const JOB_KINDS = Object.keys(KINDS) as JobKind[];

export function runnerFor<Kind extends JobKind>(kind: Kind): Runner<Kind> {
  return new Runner(kind, KINDS[kind]);
}
