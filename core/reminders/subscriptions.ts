import { ECDH } from 'node:crypto';
import { z } from 'zod';
import { type Actor, requirePerson } from '@/core/actor';
import { because, check } from '@/core/values';
import { config } from '@/lib/config';
import { read, type Row, write } from '@/lib/database';
import { invalid, Refusal } from '@/lib/errors';
import { LIMITS } from '@/lib/limits';
import { t, type PlainKey } from '@/lib/messages';
import { safeId } from '@/rules/refs';
import type { NoticeWords } from './notices';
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

export const pushEndpoint = z.string().regex(/^[\x21-\x7e]{1,2000}$/, because('Push.badEndpoint'));
export const pushKey = z.string().refine(isPublicKey, because('Push.badKey'));
export const pushAuth = z.string().regex(/^[\w-]{22}(==)?$/, because('Push.badAuth'));

/** As a browser's `PushSubscription.toJSON()` has it. */
export interface NewSubscription {
  endpoint: string;
  keys: { p256dh: string; auth: string };
}

export type Subscription = Pick<Row.PushSubscription, 'id' | 'endpoint' | 'createdAt'>;

const select = { id: true, endpoint: true, createdAt: true };

function noSuchSubscription(): Refusal {
  return new Refusal('not-found', 'Push.noSuch');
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
    throw invalid('/endpoint', 'Push.serviceNotAllowed');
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

const trial = (): NoticeWords => ({
  title: t('Notices.trialTitle'),
  body: t('Notices.trialBody'),
  path: '/settings/notifications',
  tag: 'trial',
});

const FAILURES: Record<Exclude<PushOutcome, 'sent'>, PlainKey> = {
  busy: 'Push.serviceBusy',
  refused: 'Push.serviceRefused',
  dead: 'Push.ended',
};

/** Sends a notification at once, and says why if the push service does not take it. Not for use inside a write. */
export async function sendTrial(actor: Actor, subscriptionId: number): Promise<void> {
  const { outcome } = await sendPush(await getSubscription(actor, subscriptionId), trial());
  if (outcome !== 'sent') throw new Refusal('conflict', FAILURES[outcome]);
}
