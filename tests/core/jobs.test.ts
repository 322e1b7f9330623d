import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { enqueue, finishJobs, listFailingJobs } from '@/core/jobs/queue';
import { type JobRules, Runner, TryLater } from '@/core/jobs/runner';
import { sweep } from '@/core/upkeep';
import { read, write } from '@/lib/database';
import { DAY, fromNow, MINUTE, SECOND } from '@/lib/time';
import { useDatabase } from '../support/suite';
import { person } from './cast';

process.env.LOG_LEVEL = 'silent';
await useDatabase();
const admin = { ...(await person('admin')), admin: true };

beforeEach(async () => {
  vi.useFakeTimers({ toFake: ['Date', 'setInterval', 'clearInterval'], now: new Date('2030-03-01T12:00Z') });
  await write((db) => db.job.deleteMany());
});
afterEach(() => void vi.useRealTimers());

const PAUSE = { first: MINUTE, longest: 3 * MINUTE };
const add = (lane, ...ids) =>
  enqueue(
    'push',
    ids.map((noticeId) => ({ lane, payload: { noticeId } })),
  );
const left = () => read((db) => db.job.count());
const later = (wait) => vi.setSystemTime(Date.now() + wait);

/** One instance, and the jobs that it has been handed. */
function instance(run: JobRules<'push'>['run'] = async () => {}, more = {}) {
  const handed: number[][] = [];
  const runner = new Runner('push', {
    ...{ lanes: 2, pause: PAUSE, tries: 5, ...more },
    run: (jobs) => (handed.push(jobs.map(({ payload }) => payload.noticeId)), run(jobs)),
  });
  return { handed, runDue: () => runner.runDue() };
}

test('a job is kept only if the write that made it is', async () => {
  const failed = write(async () => {
    await add('a', 1);
    throw new Error('no');
  });
  await expect(failed).rejects.toThrow('no');
  expect(await left()).toBe(0);
});

test('among racing instances each job is run once, with the others of its lane, and not before its time', async () => {
  for (let lane = 0; lane < 12; lane++) await add(lane, 2 * lane, 2 * lane + 1);
  await enqueue('push', [{ lane: 0, payload: { noticeId: 99 }, runAt: fromNow(SECOND) }]);
  const all = [instance(), instance(), instance()];
  await Promise.all(all.map(({ runDue }) => runDue()));
  expect(all.flatMap(({ handed }) => handed).sort(([a], [b]) => a! - b!)).toEqual(
    Array.from({ length: 12 }, (_, lane) => [2 * lane, 2 * lane + 1]),
  );
  expect(await left()).toBe(1);
});

test('a failing job backs off, is given up, and can be read by an admin until it is swept', async () => {
  const { handed, runDue } = instance(() => Promise.reject(new Error('The wire is cut.')));
  await add('a', 1);
  await runDue();
  expect(await listFailingJobs(admin)).toMatchObject([{ attempts: 1, runAt: fromNow(MINUTE) }]);
  for (const [index, minutes] of [1, 2, 3, 3].entries()) {
    later(minutes * MINUTE - 1);
    await runDue();
    expect(handed).toHaveLength(index + 1);
    later(1);
    await runDue();
  }
  const failedAt = new Date();
  later(13 * DAY);
  await runDue();
  await sweep();
  expect(handed).toHaveLength(5);
  expect(await listFailingJobs(admin)).toMatchObject([
    { kind: 'push', attempts: 5, error: 'The wire is cut.', failedAt, runAt: null },
  ]);
  await expect(async () => listFailingJobs({ ...admin, admin: false })).rejects.toMatchObject({ code: 'forbidden' });
  await sweep(fromNow(2 * DAY));
  expect(await left()).toBe(0);
});

test('what was done before a failure is not repeated, and a wait that was asked for holds for its lane alone', async () => {
  await add('a', 1, 2);
  await instance(async (jobs) => {
    await finishJobs(jobs.slice(0, 1));
    await add('a', 3);
    throw new TryLater('Busy', 10 * MINUTE);
  }).runDue();
  await add('b', 4);
  const { handed, runDue } = instance();
  for (const wait of [10 * MINUTE - 1, 1]) {
    later(wait);
    await runDue();
  }
  expect(handed).toEqual([[4], [2, 3]]);
});

test('the job of an instance that died is taken over, until it has used up its tries', async () => {
  await add('a', 1);
  for (let tries = 0; tries < 2; tries++) {
    const dying = instance(() => new Promise(() => {}), { tries: 2 });
    void dying.runDue();
    await expect.poll(() => dying.handed).toEqual([[1]]);
    // It never renews its claim, since no timer is run.
    const early = instance();
    await early.runDue();
    expect(early.handed).toEqual([]);
    later(PAUSE.longest);
  }
  const last = instance(undefined, { tries: 2 });
  await last.runDue();
  expect(last.handed).toEqual([]);
  expect(await listFailingJobs(admin)).toMatchObject([{ error: 'Its last try did not end.', runAt: null }]);
});

test('a slow job keeps its claim, and holds up no other lane', async () => {
  let release;
  const held = new Promise<void>((resolve) => (release = resolve));
  const [slow, other] = [instance(async ([job]) => (job!.lane === 'slow' ? held : undefined)), instance()];
  await add('slow', 1);
  const running = slow.runDue();
  await expect.poll(() => slow.handed).toEqual([[1]]);
  for (const id of [2, 3]) await add(id, id);
  await slow.runDue();
  expect(slow.handed.flat().sort()).toEqual([1, 2, 3]);

  vi.advanceTimersByTime(5 * MINUTE);
  await expect.poll(() => read((db) => db.job.count({ where: { runAt: { gt: new Date() } } }))).toBe(1);
  await other.runDue();
  release();
  await running;
  expect([other.handed, await left()]).toEqual([[], 0]);
});
