// The only way to IndexedDB. Safari drops its connections while a page is in the background, and may never open one.
import { type IDBPDatabase, type IDBPObjectStore, openDB } from 'idb';
import { SECOND, within } from '@/lib/time';

type Table = IDBPObjectStore<unknown, [string], string, 'readwrite'>;

const OPEN_WITHIN = 3 * SECOND;

/**
 * A database with one table, which a higher `version` empties. Gives a function that does its work in a transaction, and
 * if that fails, once more on a new connection.
 */
export function deviceTable(
  name: string,
  version: number,
  table: string,
): <T>(work: (table: Table) => Promise<T>) => Promise<T> {
  let opened: Promise<IDBPDatabase> | undefined;
  let openBy = 0;

  function disconnect(): void {
    opened?.then((db) => db.close()).catch(() => undefined);
    opened = undefined;
  }

  /** An opening that hangs is waited for once, and then left to finish. */
  function connect(): Promise<IDBPDatabase> {
    if (opened) return within(Math.max(0, openBy - Date.now()), opened, `${name} did not open.`);
    openBy = Date.now() + OPEN_WITHIN;
    opened = openDB(name, version, {
      upgrade(db, oldVersion) {
        if (oldVersion > 0) db.deleteObjectStore(table);
        db.createObjectStore(table);
      },
      blocking: disconnect,
      terminated: disconnect,
    });
    opened.catch(disconnect);
    return connect();
  }

  async function attempt<T>(work: (table: Table) => Promise<T>): Promise<T> {
    const db = await connect();
    try {
      const { store, done } = db.transaction(table, 'readwrite');
      return (await Promise.all([work(store), done]))[0];
    } catch (error) {
      disconnect();
      throw error;
    }
  }

  return (work) => attempt(work).catch(() => attempt(work));
}
