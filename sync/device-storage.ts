import { deviceTable } from './database';
import { readLocal, writeLocal } from './local';
import { EMPTY, isEmpty, type OutboxStorage, type Stored } from './storage';
import type { Account } from './types';

const withOutboxes = deviceTable('ticklist-outbox', 1, 'outboxes');

/** What an account's things go by on the device. */
export function storageName({ secret, userId }: Account): string {
  return secret ? `link ${secret}` : `user ${userId}`;
}

/** IndexedDB runs the transactions of all tabs one after another, so no lock is needed. */
export function deviceStorage(account: Account, onOtherTab: () => void): OutboxStorage {
  const name = storageName(account);
  const channel = new BroadcastChannel(`ticklist outbox ${name}`);
  channel.onmessage = onOtherTab;

  return {
    async update(change) {
      const [before, after] = await withOutboxes(async (table) => {
        const before = ((await table.get(name)) as Stored | undefined) ?? EMPTY;
        const after = change(before);
        if (isEmpty(after)) await table.delete(name);
        else if (after !== before) await table.put(after, name);
        return [before, after];
      });
      if (after !== before) channel.postMessage('changed');
      return after;
    },
    readNote: (note) => readLocal(`${note} ${name}`),
    writeNote: (note, value) => writeLocal(`${note} ${name}`, value),
  };
}
