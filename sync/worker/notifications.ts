import type { NoticeWords } from '@/core/reminders/notices';
import { worker } from './scope';

/** An earlier one for the same thing is closed first: Safari would show both, and Firefox replace it in silence. */
async function replace({ title, body, path, tag }: NoticeWords): Promise<void> {
  const shown = await worker.registration.getNotifications().catch(() => []);
  // Safari does not give the tag back either.
  for (const earlier of shown) if (earlier.tag ? earlier.tag === tag : earlier.data === path) earlier.close();
  const options = { body, tag, renotify: true, data: path, icon: '/icons/icon-192.png' };
  await worker.registration.showNotification(title, options);
}

let showing: Promise<unknown> = Promise.resolve();

/** One at a time, since Chromium may forget a notification if it is asked for the others while showing it. */
export function show(message: NoticeWords): Promise<unknown> {
  return (showing = showing.catch(() => undefined).then(() => replace(message)));
}

/** The push service has replaced the subscription. If this fails, the next page that opens does it. */
export async function subscribeAgain(): Promise<void> {
  const { publicKey } = (await (await fetch('/api/push/key')).json()) as { publicKey?: string };
  if (!publicKey) return;
  const { pushManager } = worker.registration;
  const subscription =
    (await pushManager.getSubscription()) ??
    (await pushManager.subscribe({ userVisibleOnly: true, applicationServerKey: publicKey }));
  const headers = { 'content-type': 'application/json', 'x-requested-with': 'ticklist' };
  await fetch('/api/push/subscriptions', { method: 'POST', headers, body: JSON.stringify(subscription) });
}

/** A tab on another page is left alone, since someone may be typing there. */
export async function open(notification: Notification): Promise<unknown> {
  notification.close();
  const { href } = new URL(String(notification.data), location.origin);
  const tab = (await worker.clients.matchAll({ type: 'window' })).find(({ url }) => url === href);
  return tab ? tab.focus() : worker.clients.openWindow(href);
}
