import { deviceTable } from './database';
import type { HeldList } from './types';

/** Raise it when `List` changes shape. Old copies are then dropped, and fetched again. */
const VERSION = 1;

/** A list's key is its session and its id. */
const withLists = deviceTable('ticklist-copy', VERSION, 'lists');

/** That session's lists. Any other's are deleted. None where storage is refused: the site then works, but not offline. */
export function loadCopies(session: string): Promise<HeldList[]> {
  return withLists(async (table) => {
    await table.delete(IDBKeyRange.upperBound([session]));
    await table.delete(IDBKeyRange.lowerBound([session, Infinity]));
    return (await table.getAll()) as HeldList[];
  }).catch(() => []);
}

/** By id, each list to keep, or undefined for one to drop. False if that could not be done. */
export function saveCopies(session: string, lists: Map<number, HeldList | undefined>): Promise<boolean> {
  return withLists((table) =>
    Promise.all([...lists].map(([id, list]) => (list ? table.put(list, [session, id]) : table.delete([session, id])))),
  ).then(
    () => true,
    () => false,
  );
}

export function clearCopies(): Promise<void> {
  return withLists((table) => table.clear());
}
