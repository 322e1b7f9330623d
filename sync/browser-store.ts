import { DAY } from '@/lib/time';
import { deviceStorage, storageName } from './device-storage';
import { readLocal, writeLocal } from './local';
import { Store } from './store';
import type { Account } from './types';

const ASKED = 'asked to persist';
const HEARD = 'heard';
const stores = new Map<string, Store>();

/** Otherwise a browser may drop the outbox and the copy to make room. Firefox puts it to the person, so it waits for a reason. */
function askToPersist(): void {
  if (!('storage' in navigator) || Date.now() - (readLocal<number>(ASKED) ?? 0) < 30 * DAY) return;
  writeLocal(ASKED, Date.now());
  navigator.storage.persist().catch(() => undefined);
}

/** Kept on the device, so that every tab, and a page that opens offline, can say since when. */
export function noteHeard(): void {
  writeLocal(HEARD, Date.now());
}

const heardAt = (): number => readLocal<number>(HEARD) ?? Date.now();

function openStore(account: Account): Store {
  const sync = (): void => void store.sync();
  const store = new Store({
    account,
    fetch: (path, init) => fetch(path, init),
    storage: deviceStorage(account, sync),
    heardAt,
  });
  addEventListener('online', sync);
  addEventListener('offline', () => void store.checkConnection());
  document.addEventListener('visibilitychange', () => document.hidden || sync());
  addEventListener('beforeunload', (event) => {
    if (!store.durable && store.getState().waiting.length > 0) event.preventDefault();
  });
  if (matchMedia('(display-mode: standalone)').matches) askToPersist();
  store.subscribe(() => {
    const { connection, waiting } = store.getState();
    if (connection === 'offline' && waiting.length > 0) askToPersist();
  });
  stores.set(storageName(account), store);
  return store;
}

/** The tab's one store for an account. Only for the browser. */
export function browserStore(account: Account): Store {
  return stores.get(storageName(account)) ?? openStore(account);
}
