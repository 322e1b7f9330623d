import { setImmediate as nextTurn } from 'node:timers/promises';
import type { EngineWork, Sql, Writer } from '@/lib/database/types';

const GROUP_SIZE = 64;

interface Job {
  work: EngineWork<Writer, unknown>;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

type Transact = <T>(work: EngineWork<Writer, T>) => Promise<T>;

/** Runs writes one at a time, and commits those that queued up together, since the sync to disk is the slow part. */
export class WriteQueue {
  private readonly waiting: Job[] = [];
  private draining: Promise<void> | undefined;

  constructor(private readonly transact: Transact) {}

  add<T>(work: EngineWork<Writer, T>): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      this.waiting.push({ work, resolve, reject });
      this.draining ??= this.drain();
    });
  }

  async idle(): Promise<void> {
    await this.draining;
  }

  private async drain(): Promise<void> {
    while (this.waiting.length > 0) {
      await nextTurn();
      await this.commit(this.waiting.splice(0, GROUP_SIZE));
    }
    this.draining = undefined;
  }

  private async commit(jobs: Job[]): Promise<void> {
    const [only] = jobs;
    if (only && jobs.length === 1) return this.transact(only.work).then(only.resolve, only.reject);
    try {
      const answers = await this.transact(async (writer, sql) => {
        const held: (() => void)[] = [];
        for (const job of jobs) held.push(await attempt(job, writer, sql));
        return held;
      });
      for (const answer of answers) answer();
    } catch {
      // The whole transaction fell, as it does when the disk fills. Alone, each write gets its own answer.
      for (const job of jobs) await this.commit([job]);
    }
  }
}

/** Returns the job's answer, to be given once the group has committed. */
async function attempt(job: Job, writer: Writer, sql: Sql): Promise<() => void> {
  await sql('SAVEPOINT job', []);
  let answer: () => void;
  try {
    const result = await job.work(writer, sql);
    answer = () => job.resolve(result);
  } catch (error) {
    await sql('ROLLBACK TO job', []);
    answer = () => job.reject(error);
  }
  await sql('RELEASE job', []);
  return answer;
}
