// Claiming, retrying and backing off, for every kind of job. Any number of instances may run at once.
import { lock, read, write } from '@/lib/database';
import { messageOf } from '@/lib/errors';
import { log } from '@/lib/log';
import { stopping } from '@/lib/stopping';
import { fromNow, hasPassed, SECOND } from '@/lib/time';
import { enqueue, failJobs, finishJobs, type ClaimedJob, type JobKind, type Payloads, stillOpen } from './queue';

const JOBS_AT_ONCE = 500;

export interface JobRules<Kind extends JobKind> {
  /** Gets the due jobs of one lane. They are done if it resolves, and tried again if it rejects or the process dies. */
  run(jobs: ClaimedJob<Kind>[]): Promise<void>;
  /** How many lanes one instance runs at a time. */
  lanes: number;
  /** The wait before the second try, which then doubles up to the longest. */
  pause: { first: number; longest: number };
  tries: number;
  /** For work that nothing enqueues. Asked whenever this kind has no job: when one should run, or null for none yet. */
  next?: Payloads[Kind] extends null ? () => Promise<Date | null> : never;
  /** Whether it is left until the database is awake anyway. */
  patient?: boolean;
  /** Whether it starts as soon as it is enqueued. Otherwise jobs have a moment in which to gather. */
  eager?: boolean;
}

/** A failure that is no fault of ours, and is not logged as one. `wait` is what the other end asked for. */
export class TryLater extends Error {
  constructor(
    reason: string,
    readonly wait?: number,
  ) {
    super(reason);
  }
}

/** One instance's work on one kind. Each kind has its own, so a slow one holds up no other. */
export class Runner<Kind extends JobKind> {
  private readonly busy = new Set<string>();

  constructor(
    readonly kind: Kind,
    readonly rules: JobRules<Kind>,
  ) {}

  /** When a job is next due. Work that nothing enqueues gets its job here. */
  async nextAt(): Promise<Date | null> {
    const { kind } = this;
    const earliest = {
      where: { kind, runAt: { not: null } },
      orderBy: { runAt: 'asc' },
      select: { runAt: true },
    } as const;
    const job = await read((db) => db.job.findFirst(earliest));
    if (job) return job.runAt;
    const runAt = (await this.rules.next?.()) ?? null;
    // A time that is still to come may change.
    if (runAt === null || !hasPassed(runAt)) return runAt;
    await write(async (db) => {
      await lock(`jobs of ${kind}`);
      if (!(await db.job.findFirst(earliest))) await enqueue<JobKind>(kind, [{ lane: '', payload: null, runAt }]);
    });
    return runAt;
  }

  /** Resolves when nothing is due but in lanes that are running already. It may be called again before then. */
  async runDue(): Promise<void> {
    const workers = (await this.takeLanes(this.rules.lanes)).map(async (first) => {
      for (let lane: string | undefined = first; lane !== undefined; [lane] = await this.takeLanes(1)) {
        const taken = lane;
        await this.runLane(taken).finally(() => this.busy.delete(taken));
      }
    });
    await Promise.all(workers);
  }

  /** Those that have waited longest. */
  private async takeLanes(take: number): Promise<string[]> {
    const { kind, busy, rules } = this;
    if (stopping.signal.aborted || busy.size >= rules.lanes) return [];
    const where = { kind: kind as JobKind, runAt: { lte: new Date() }, lane: { notIn: [...busy] } };
    const due = await read((db) => db.job.groupBy({ by: ['lane'], where, orderBy: { _min: { runAt: 'asc' } }, take }));
    return due.map(({ lane }) => lane).filter((lane) => busy.size < rules.lanes && !busy.has(lane) && busy.add(lane));
  }

  /** Claiming a job puts it off until its next try, which also covers an instance that dies halfway. */
  private claim(lane: string): Promise<ClaimedJob<Kind>[]> {
    const { kind, rules } = this;
    return write(async (db) => {
      await lock(`jobs of ${kind} in ${lane}`);
      const where = { kind, lane, runAt: { lte: new Date() } };
      const due = await db.job.findMany({ where, orderBy: { id: 'asc' }, take: JOBS_AT_ONCE });
      const spent = due.filter(({ attempts }) => attempts >= rules.tries);
      await failJobs(spent, 'Its last try did not end.', true);
      const jobs = due.filter(({ attempts }) => attempts < rules.tries);
      if (jobs.length === 0) return [];
      const pause = rules.pause.first * 2 ** Math.min(...jobs.map(({ attempts }) => attempts));
      const data = { attempts: { increment: 1 }, runAt: fromNow(Math.min(pause, rules.pause.longest)) };
      await db.job.updateMany({ where: stillOpen(jobs), data });
      return jobs.map(({ id, attempts, payload }) => ({
        id,
        lane,
        attempts: attempts + 1,
        payload: JSON.parse(payload) as Payloads[Kind],
      }));
    });
  }

  /** Keeps the claim from running out while slow work goes on. */
  private async renew(jobs: ClaimedJob<Kind>[]): Promise<void> {
    const runAt = fromNow(this.rules.pause.first);
    const where = { ...stillOpen(jobs), runAt: { lt: runAt } };
    await write((db) => db.job.updateMany({ where, data: { runAt } })).catch((err: unknown) =>
      log().warn({ err, kind: this.kind }, 'Could not keep the claim on a job'),
    );
  }

  private async runLane(lane: string): Promise<void> {
    const jobs = await this.claim(lane);
    if (jobs.length === 0) return;
    const renewing = setInterval(() => void this.renew(jobs), this.rules.pause.first / 3).unref();
    try {
      await this.rules.run(jobs).finally(() => clearInterval(renewing));
    } catch (error) {
      return this.fail(lane, jobs, error);
    }
    await finishJobs(jobs);
  }

  private async fail(lane: string, jobs: ClaimedJob<Kind>[], err: unknown): Promise<void> {
    const { kind, rules } = this;
    if (!(err instanceof TryLater)) log().error({ err, kind }, 'A job failed');
    await write(async (db) => {
      await failJobs(jobs, messageOf(err), false);
      const spent = jobs.filter(({ attempts }) => attempts >= rules.tries);
      await failJobs(spent, messageOf(err), true);
      if (!(err instanceof TryLater) || err.wait === undefined) return;
      // The wait holds for the whole lane. An end that keeps asking for none is given a little more each time.
      const least = Math.min(2 ** ((jobs[0]?.attempts ?? 1) - 1), 30) * SECOND;
      const data = { runAt: fromNow(Math.max(err.wait, least)) };
      await db.job.updateMany({ where: { kind, lane, runAt: { not: null } }, data });
    });
  }
}
