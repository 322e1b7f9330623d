import type { Actor } from '@/core/actor';
import { Refusal } from '@/lib/errors';
import { getSubscription } from './subscriptions';
import { type PushOutcome, sendPush } from './web-push';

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
