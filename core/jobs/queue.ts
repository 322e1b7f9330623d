// The one queue of background work. `core/background.ts` says what each kind does, and `./runner` runs them.
import { type Actor, requireAdmin } from '@/core/actor';
import { afterCommit, read, type Row, write } from '@/lib/database';
import { singleton } from '@/lib/singleton';

/** What a job of each kind carries: ids, and never content, which is read and authorized when it runs. */
export interface Payloads {
  /** Its lane is the event's list. */
  notice: { eventId: number };
  /** Its lane is the browser's subscription. */
  push: { noticeId: number };
  reminders: null;
  upkeep: null;
}

export type JobKind = keyof Payloads;
/** The kinds that carry this. */
export type JobFor<Payload> = { [Kind in JobKind]: Payloads[Kind] extends Payload ? Kind : never }[JobKind];

export interface ClaimedJob<Kind extends JobKind = JobKind> extends Pick<Row.Job, 'id' | 'lane' | 'attempts'> {
  payload: Payloads[Kind];
}

interface NewJob<Kind extends JobKind> {
  /** Jobs of one lane that are due together are run together, and lanes do not wait for each other. */
  lane: string | number;
  payload: Payloads[Kind];
  runAt?: Date;
}

const ERROR_LENGTH = 500;

/** By kind, what starts this process's runner without waiting for its next look. */
export const wakers = singleton('jobWakers', () => new Map<JobKind, () => void>());

/** Inside a write, the jobs exist if and only if that write commits. Each is then run at least once. */
export async function enqueue<Kind extends JobKind>(kind: Kind, jobs: NewJob<Kind>[]): Promise<void> {
  if (jobs.length === 0) return;
  const data = jobs.map(({ lane, payload, runAt = new Date() }) => ({
    kind,
    lane: String(lane),
    payload: JSON.stringify(payload),
    runAt,
  }));
  await write(async (db) => {
    await db.job.createMany({ data });
    afterCommit(() => wakers.get(kind)?.());
  });
}

/** For a reader that cannot wait for them. A runner may have them too, so their work must bear being done twice. */
export async function unfinishedJobs<Kind extends JobKind>(
  kind: Kind,
): Promise<Pick<ClaimedJob<Kind>, 'id' | 'payload'>[]> {
  const rows = await read((db) =>
    db.job.findMany({ where: { kind, failedAt: null }, orderBy: { id: 'asc' }, take: 100 }),
  );
  return rows.map(({ id, payload }) => ({ id, payload: JSON.parse(payload) as Payloads[Kind] }));
}

/** Those of these jobs that have been neither done nor given up. */
export function stillOpen(jobs: { id: number }[]): { id: { in: number[] }; runAt: { not: null } } {
  return { id: { in: jobs.map(({ id }) => id) }, runAt: { not: null } };
}

/** For work that is done part by part, so that a failure later on does not repeat these. */
export async function finishJobs(jobs: { id: number }[]): Promise<void> {
  if (jobs.length > 0) await write((db) => db.job.deleteMany({ where: stillOpen(jobs) }));
}

/** Keeps the reason for an admin to read. With `giveUp` they are not tried again. */
export async function failJobs(jobs: { id: number }[], reason: string, giveUp: boolean): Promise<void> {
  if (jobs.length === 0) return;
  const data = { error: reason.slice(0, ERROR_LENGTH), failedAt: new Date(), runAt: giveUp ? null : undefined };
  await write((db) => db.job.updateMany({ where: stillOpen(jobs), data }));
}

export type FailingJob = Pick<Row.Job, 'id' | 'kind' | 'attempts' | 'error' | 'failedAt' | 'runAt'>;

/** Those that wait for another try, and those that were given up, latest failure first. */
export function listFailingJobs(actor: Actor, limit = 100): Promise<FailingJob[]> {
  requireAdmin(actor);
  const select = { id: true, kind: true, attempts: true, error: true, failedAt: true, runAt: true };
  return read((db) =>
    db.job.findMany({ where: { failedAt: { not: null } }, select, orderBy: { failedAt: 'desc' }, take: limit }),
  );
}
