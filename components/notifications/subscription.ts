// This browser's Web Push subscription, and the server's record of it.
import { t } from '@/lib/messages';
import { SECOND, within } from '@/lib/time';
import { newUid } from '@/sync/held';
import { readLocal, writeLocal } from '@/sync/local';
import { activeWorker, hasWorkers } from '@/sync/registration';
import type { Store } from '@/sync/store';

const PATH = '/api/push/subscriptions';
/** The account that turned notifications on here. */
const SUBSCRIBER = 'subscriber';
export const DISMISSED = 'dismissed notices';

export function canPush(): boolean {
  return hasWorkers() && 'PushManager' in window && 'Notification' in window;
}

async function registration(): Promise<ServiceWorkerRegistration | undefined> {
  return canPush() ? navigator.serviceWorker.getRegistration() : undefined;
}

async function ask<Body>(store: Store, path: string, body?: unknown): Promise<Body> {
  const post = body === undefined ? undefined : { key: newUid(), body: JSON.stringify(body) };
  const answer = await store.request<Body>(path, post);
  if ('body' in answer) return answer.body;
  throw new Error(answer.problem.detail);
}

/** Gives the server's id for the subscription. */
export async function subscribe(store: Store): Promise<number> {
  const { pushManager } = await activeWorker();
  const { publicKey } = await ask<{ publicKey: string }>(store, '/api/push/key');
  // The old one may be dead, or made for the key of an earlier database.
  await (await pushManager.getSubscription())?.unsubscribe();
  const subscribing = pushManager.subscribe({ userVisibleOnly: true, applicationServerKey: publicKey });
  const subscription = await within(30 * SECOND, subscribing, t('Push.serviceSilent'));
  const { subscriptionId } = await ask<{ subscriptionId: number }>(store, PATH, subscription);
  writeLocal(SUBSCRIBER, store.account.userId);
  return subscriptionId;
}

/** The browser's push service then answers 410, and the server drops its record too. */
export async function unsubscribe(): Promise<void> {
  writeLocal(SUBSCRIBER, undefined);
  await (await (await registration())?.pushManager.getSubscription())?.unsubscribe();
}

async function renew(store: Store): Promise<number | undefined> {
  const subscriber = readLocal<number>(SUBSCRIBER);
  if (subscriber === undefined || !canPush()) return undefined;
  if (subscriber !== store.account.userId) return void (await unsubscribe());
  if (Notification.permission !== 'granted') return undefined;
  const held = await (await registration())?.pushManager.getSubscription();
  const known = await ask<{ subscriptionId: number; endpoint: string }[]>(store, PATH);
  return known.find(({ endpoint }) => endpoint === held?.endpoint)?.subscriptionId ?? subscribe(store);
}

let renewing: Promise<number | undefined> | undefined;

/**
 * Gives the subscription's id if notifications are on. One that the browser has replaced or that ended with a session is
 * made again, and another account's is ended.
 */
export function renewSubscription(store: Store): Promise<number | undefined> {
  return (renewing ??= renew(store)
    .catch(() => undefined)
    .finally(() => (renewing = undefined)));
}

export async function forgetNotifications(): Promise<void> {
  writeLocal(DISMISSED, undefined);
  await unsubscribe();
  for (const shown of (await (await registration())?.getNotifications()) ?? []) shown.close();
}
