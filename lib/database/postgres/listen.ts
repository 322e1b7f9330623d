import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import { chunks } from '@/lib/chunks';
import { coalesce } from '@/lib/coalesce';
import { listen, passOn } from '@/lib/database/versions';
import { messageOf } from '@/lib/errors';
import { idle, isAwake, stir } from '@/lib/idle';
import { log } from '@/lib/log';
import { MINUTE, SECOND } from '@/lib/time';
import { connectPostgres } from './connection';
import { channelOf, findPlace } from './schema';

const NOTIFY = 'SELECT pg_notify($1, $2)';
/** A payload must be under 8,000 bytes. */
const CHANGES_IN_PAYLOAD = 300;
const REST_MS = 10;
const PING = 30 * SECOND;
const LONGEST_PAUSE = 10 * SECOND;

/**
 * Carries changes between instances on a connection of its own. They are sent after their commit, several at a time,
 * because transactions that NOTIFY commit one after another. One that is lost on the way is found by polling.
 */
class Relay {
  private readonly name = randomUUID();
  /** By a list's id, or by `u` and an account's. */
  private readonly unsent = new Map<string, number>();
  private readonly sendSoon = coalesce(() => this.send(), REST_MS);
  private client: pg.Client | undefined;
  private channel: string | undefined;
  private probed = false;
  private probeHeard = false;
  private failures = 0;
  private sentAt = performance.now();

  constructor(
    private readonly url: string,
    private readonly stop: AbortSignal,
  ) {}

  async run(): Promise<void> {
    const stopListening = listen((change, from) => {
      if (from === 'elsewhere') return;
      this.unsent.set('userId' in change ? `u${change.userId}` : `${change.checklistId}`, change.version);
      this.sendSoon();
    });
    while (!this.stop.aborted) {
      const reason = await this.stayConnected().catch(messageOf);
      if (this.stop.aborted) break;
      if (this.failures === 0) await this.afterLoss(reason);
      await sleep(Math.min(100 * 2 ** this.failures++, LONGEST_PAUSE), undefined, { ref: false });
    }
    stopListening();
  }

  /** A database that goes to sleep drops its connections, and connecting again would wake it. */
  private async afterLoss(reason: unknown): Promise<void> {
    if (isAwake()) log().warn({ reason }, 'Not listening to other instances; reconnecting');
    while (!isAwake() && !this.stop.aborted) await sleep(SECOND, undefined, { ref: false });
    idle.hearsOthers = false;
  }

  private async stayConnected(): Promise<void> {
    const client = await connectPostgres(this.url, {
      application_name: 'ticklist listener',
      query_timeout: 10 * SECOND,
      // Keeps a silent connection open through firewalls, without a query.
      keepAliveInitialDelayMillis: MINUTE,
    });
    client.on('notification', ({ payload = '' }) => this.receive(payload));
    const tick = setInterval(() => {
      // Not every write changes a list. And a connection can die without a word, which only using it shows.
      if (idle.wroteAt > this.sentAt || (isAwake() && performance.now() - this.sentAt > PING)) this.sendSoon();
    }, SECOND).unref();
    try {
      await Promise.all([once(client, 'end', { signal: this.stop }), this.begin(client)]);
    } finally {
      clearInterval(tick);
      this.client = undefined;
      void client.end();
    }
  }

  private async begin(client: pg.Client): Promise<void> {
    this.channel ??= channelOf(await findPlace(client, { databaseUrl: this.url }));
    await client.query(`LISTEN "${this.channel}"`);
    if (!this.probed) await this.probe();
    this.client = client;
    this.failures = 0;
    idle.hearsOthers = this.probeHeard;
    // For what was written meanwhile.
    stir();
  }

  /** A pooler accepts LISTEN and then passes nothing on, which only a word from another connection shows. */
  private async probe(): Promise<void> {
    const other = await connectPostgres(this.url);
    await other.query(NOTIFY, [this.channel, `${this.name} probe`]).finally(() => other.end());
    this.probed = true;
  }

  private async send(): Promise<void> {
    const { client, sentAt } = this;
    if (!client) return;
    const changes = [...this.unsent].map((pair) => pair.join(':'));
    this.unsent.clear();
    this.sentAt = performance.now();
    try {
      if (changes.length === 0 && idle.wroteAt < sentAt) return void (await client.query('SELECT 1'));
      for (const some of changes.length > 0 ? chunks(changes, CHANGES_IN_PAYLOAD) : [[]]) {
        await client.query(NOTIFY, [this.channel, [this.name, ...some].join(' ')]);
      }
    } catch {
      // The next connection says that there was a write.
      this.sentAt = sentAt;
      void client.end();
    }
  }

  private receive(payload: string): void {
    if (payload === `${this.name} probe`) idle.hearsOthers = this.probeHeard = true;
    if (payload.startsWith(this.name)) return;
    stir();
    for (const [, account, id, version] of payload.matchAll(/ (u?)(\d+):(\d+)/g)) {
      passOn({ ...(account ? { userId: Number(id) } : { checklistId: Number(id) }), version: Number(version) });
    }
  }
}

/** Resolves after `stop`. */
export function relayChanges(url: string, stop: AbortSignal): Promise<void> {
  return new Relay(url, stop).run();
}
