import type { Actor } from '@/core/actor';
import { getChecklist } from '@/core/checklists/access';
import { coalesce } from '@/lib/coalesce';
import { config } from '@/lib/config';
import { inBackground, read } from '@/lib/database';
import { listen } from '@/lib/database/versions';
import { Refusal } from '@/lib/errors';
import { AWAKE_FOR, idle, stirredSince } from '@/lib/idle';
import { LIMITS } from '@/lib/limits';
import { log } from '@/lib/log';
import { msg } from '@/lib/messages';
import { singleton } from '@/lib/singleton';
import { stopping } from '@/lib/stopping';
import { SECOND } from '@/lib/time';
import { Audiences } from './audiences';
import type { Sink, Watcher } from './watcher';

/** The safety net: poolers drop LISTEN, and the command line writes from another process. */
const POLL = 3 * SECOND;
/** However fast lists change, their watchers cost a few queries this often. */
const REST_MS = 15;

function holderOf(actor: Actor): string {
  return actor.kind === 'user' ? `user ${actor.userId}` : `link ${actor.linkId}`;
}

/** This instance's open streams. It does one round of work at a time, and none while there is no stream. */
class Hub {
  private readonly audiences = new Audiences();
  private readonly open = new Set<Watcher>();
  private readonly counts = new Map<string, number>();
  private readonly changed = new Set<number>();
  private readonly changedAccounts = new Set<number>();
  private readonly wake = coalesce(() => inBackground(() => this.round()), REST_MS);
  private arriving: Watcher[] = [];
  private pollDue = false;
  /** When the last poll that succeeded began. */
  private polledAt = -Infinity;

  constructor() {
    listen((change) => {
      if (this.open.size === 0) return;
      if ('userId' in change) this.changedAccounts.add(change.userId);
      else this.changed.add(change.checklistId);
      this.wake();
    });
    setInterval(() => {
      // An open tab alone does not keep the database awake, if a write elsewhere is sure to stir this instance.
      this.pollDue = this.open.size > 0 && (!idle.hearsOthers || stirredSince(this.polledAt - AWAKE_FOR));
      if (this.pollDue) this.wake();
    }, POLL).unref();
    stopping.signal.addEventListener('abort', () => {
      for (const { sink } of this.open) sink.end();
    });
  }

  add(watcher: Watcher): void {
    if (stopping.signal.aborted) throw new Refusal('unavailable', 'Server.stopping', { retryAfter: 1 });
    const holder = holderOf(watcher.actor);
    const count = this.counts.get(holder) ?? 0;
    if (count >= LIMITS.streams && config().rateLimit > 0) {
      throw new Refusal('throttled', msg('Server.tooManyStreams', { max: LIMITS.streams }), { retryAfter: 30 });
    }
    this.counts.set(holder, count + 1);
    this.open.add(watcher);
    this.arriving.push(watcher);
    this.wake();
  }

  remove(watcher: Watcher): void {
    if (!this.open.delete(watcher)) return;
    this.audiences.remove(watcher);
    const holder = holderOf(watcher.actor);
    const count = (this.counts.get(holder) ?? 1) - 1;
    if (count > 0) this.counts.set(holder, count);
    else this.counts.delete(holder);
  }

  private async round(): Promise<void> {
    const { arriving, pollDue } = this;
    this.arriving = [];
    this.pollDue = false;
    const began = performance.now();
    try {
      await this.audiences.admit(arriving, (watcher) => this.open.has(watcher));
      if (pollDue) for (const id of await this.audiences.poll()) this.changed.add(id);
      const [changed, changedAccounts] = [[...this.changed], [...this.changedAccounts]];
      this.changed.clear();
      this.changedAccounts.clear();
      await this.audiences.check(changed);
      await this.audiences.checkAccounts(changedAccounts);
      if (pollDue) this.polledAt = began;
    } catch (err) {
      // The next poll finds what this round missed.
      this.polledAt = -Infinity;
      log().warn({ err }, 'Could not look for changes');
      for (const { sink } of arriving) sink.end();
    }
  }
}

/**
 * Tells `sink` of changes to the lists that the actor can see, until the returned function is called, which must also
 * be done when the sink is told to end.
 */
export async function watch(actor: Actor, sink: Sink): Promise<() => void> {
  if (actor.onlyChecklistId !== null) await getChecklist(actor, actor.onlyChecklistId);
  const user =
    actor.kind === 'user' && actor.credentialId === undefined
      ? await read((db) => db.user.findUnique({ where: { id: actor.userId }, select: { passwordHash: true } }))
      : null;
  const watcher = { actor, sink, ...user };
  const hub = singleton('hub', () => new Hub());
  hub.add(watcher);
  return () => hub.remove(watcher);
}
