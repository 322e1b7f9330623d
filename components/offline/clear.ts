import { forgetNotifications } from '@/components/notifications/subscription';
import { forgetTyped } from '@/components/typing/kept-text';
import { clearCopies } from '@/sync/copy-storage';
import { deviceStorage } from '@/sync/device-storage';
import { readLocal, writeLocal } from '@/sync/local';
import { deviceOwner, OWNER } from '@/sync/owner';
import { EMPTY, idsIn, KeptOutbox } from '@/sync/storage';
import type { Entry } from '@/sync/types';

const AGREED = 'agreed to lose'; // eslint-disable-line messages/no-literal -- A name in the browser's storage.

/** Nothing is dropped yet, since signing out may fail. */
export function agreeToLose(entries: Entry[]): void {
  writeLocal(AGREED, entries[0]?.id);
}

/** After signing out. Changes that the person was not warned of stay, for when they next sign in. */
export async function clearDevice(): Promise<void> {
  const [owner, agreed] = [deviceOwner(), readLocal<string>(AGREED)];
  for (const name of [OWNER, AGREED]) writeLocal(name, undefined);
  if (owner) forgetTyped(owner);
  if (owner && agreed) {
    const outbox = new KeptOutbox(deviceStorage(owner, () => undefined));
    await outbox.update((stored) => (idsIn(stored).has(agreed) ? EMPTY : stored));
  }
  // Side by side, so that one's failure does not leave the other undone.
  await Promise.all([clearCopies(), forgetNotifications()]);
}
