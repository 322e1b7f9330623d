import { actorFor } from '@/core/accounts/user-actor';
import { runnerFor } from '@/core/background';
import type { JobKind } from '@/core/jobs/queue';
import { write } from '@/lib/database';

/** An account with no password, as the actor that it would be. */
export async function person(name) {
  return actorFor(await write((db) => db.user.create({ data: { name, nameKey: name } })), { via: 'session' })!;
}

export function branches(...texts) {
  return texts.map((text) => ({ text, finished: false, children: [] }));
}

/** What a new instance does about one kind of job when it looks. */
export async function work(kind: JobKind) {
  const runner = runnerFor(kind);
  await runner.nextAt();
  await runner.runDue();
}
