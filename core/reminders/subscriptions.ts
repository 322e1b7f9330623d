import { ECDH } from 'node:crypto';
import { z } from 'zod';
import { type Actor, requirePerson } from '@/core/actor';
import { safeId } from '@/rules/refs';
import { check } from '@/core/values';
import { config } from '@/lib/config';
import { read, type Row, write } from '@/lib/database';
import { invalid, Refusal } from '@/lib/errors';
import { LIMITS } from '@/lib/limits';
import { isPushService } from './services';
import { type PushOutcome, sendPush } from './web-push';

function isPublicKey(text: string): boolean {
  try {
    ECDH.convertKey(text, 'prime256v1', 'base64url');
    return /^B[\w-]{86}=?$/.test(text);
  } catch {
    return false;
  }
}

export const pushEndpoint = z.string().regex(/^[\x21-\x7e]{1,2000}$/, 'Must be a URL of at most 2,000 characters.');
export const pushKey = z.string().refine(isPublicKey, 'Must be an uncompressed P-256 public key, in base64url.');
export const pushAuth = z.string().regex(/^[\w-]{22}(==)?$/, 'Must be 16 bytes, in base64url.');

/** As a browser's `PushSubscription.toJSON()` has it. */
export interface NewSubscription {
  endpoint: string;
  keys: { p256dh: string; auth: string };
}

export type Subscription = Pick<Row.PushSubscription, 'id' | 'endpoint' | 'createdAt'>;

const select = { id: true, endpoint: true, createdAt: true };

function noSuchSubscription(): Refusal {
  return new Refusal('not-found', 'There is no such subscription.');
}

export async function listSubscriptions(actor: Actor): Promise<Subscription[]> {
  const { userId } = requirePerson(actor);
  return read((db) => db.pushSubscription.findMany({ where: { userId }, select, orderBy: { id: 'asc' } }));
}

/** A browser that subscribes again keeps one subscription. Past the limit, the oldest makes way. */
export async function subscribe(
  actor: Actor,
  { endpoint, keys }: NewSubscription,
  origin: string,
): Promise<Subscription> {
  const { userId, via, credentialId } = requirePerson(actor);
  check({ endpoint: [pushEndpoint, endpoint], p256dh: [pushKey, keys.p256dh], auth: [pushAuth, keys.auth] });
  if (!isPushService(endpoint, config().pushHosts)) {
    throw invalid('/endpoint', 'This push service is not allowed here. An admin can add it to PUSH_HOSTS.');
  }
  const [p256dh = '', auth = ''] = [keys.p256dh, keys.auth].map((key) => key.replaceAll('=', ''));
  const data = { userId, p256dh, auth, origin, sessionId: via === 'session' ? credentialId : null };
  return write(async (db) => {
    // What was waiting for the browser's last user goes with their subscription.
    await db.pushSubscription.deleteMany({ where: { endpoint, userId: { not: userId } } });
    const saved = await db.pushSubscription.upsert({
      where: { endpoint },
      create: { endpoint, ...data },
      update: data,
      select,
    });
    const surplus = (await listSubscriptions(actor)).slice(0, -LIMITS.pushDevices);
    await db.pushSubscription.deleteMany({ where: { id: { in: surplus.map(({ id }) => id) } } });
    return saved;
  });
}

export async function getSubscription(actor: Actor, id: number): Promise<Row.PushSubscription> {
  const { userId } = requirePerson(actor);
  const subscription = await read((db) => db.pushSubscription.findFirst({ where: { id: safeId(id), userId } }));
  if (!subscription) throw noSuchSubscription();
  return subscription;
}

export async function unsubscribe(actor: Actor, id: number): Promise<void> {
  const { userId } = requirePerson(actor);
  const { count } = await write((db) => db.pushSubscription.deleteMany({ where: { id: safeId(id), userId } }));
  if (count === 0) throw noSuchSubscription();
}

const TRIAL = {
  title: 'Notifications are on',
  body: 'Reminders and new assignments will arrive like this.',
  path: '/settings/notifications',
  tag: 'trial',
};

const FAILURES: Record<Exclude<PushOutcome, 'sent'>, string> = {
  busy: 'The server could not reach this browser’s push service.',
  refused: 'This browser’s push service refused the notification. The server’s log has its answer.',
  dead: 'This browser’s subscription has ended. Turn notifications on again.',
};

/** Sends a notification at once, and says why if the push service does not take it. Not for use inside a write. */
export async function sendTrial(actor: Actor, subscriptionId: number): Promise<void> {
  const { outcome } = await sendPush(await getSubscription(actor, subscriptionId), TRIAL);
  if (outcome !== 'sent') throw new Refusal('conflict', FAILURES[outcome]);
}
