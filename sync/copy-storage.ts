import type { WireAccountChanges } from '@/protocols/rest/codecs/changes';
import { emptyList } from './collections';
import { deviceTable } from './database';
import type { OWN } from './replica';
import type { HeldList } from './types';

/** Raising it drops old copies, which are then fetched again. A new collection needs no raise. */
const VERSION = 1;

/** A key is a session and a list's id, or `OWN`, which sorts after every id. */
const withLists = deviceTable('ticklist-copy', VERSION, 'lists');

export interface DeviceCopy {
  lists: HeldList[];
  own?: WireAccountChanges;
}

/** That session's copy. Any other's is deleted. Empty where storage is refused: the site then works, but not offline. */
export function loadCopy(session: string): Promise<DeviceCopy> {
  return withLists(async (table) => {
    await table.delete(IDBKeyRange.upperBound([session]));
    await table.delete(IDBKeyRange.lowerBound([session, []]));
    const kept = (await table.getAll()) as (HeldList | WireAccountChanges)[];
    return {
      // An older page's copy lacks the collections that came later.
      lists: kept.filter((one) => 'header' in one).map((list) => ({ ...emptyList(list.header), ...list })),
      own: kept.find((one) => !('header' in one)),
    };
  }).catch(() => ({ lists: [] }));
}

/** Each thing to keep, or undefined for one to drop. */
export type CopyChanges = Map<number | typeof OWN, HeldList | WireAccountChanges | undefined>;

/** False if that could not be done. */
export function saveCopy(session: string, changes: CopyChanges): Promise<boolean> {
  return withLists((table) =>
    Promise.all([...changes].map(([id, one]) => (one ? table.put(one, [session, id]) : table.delete([session, id])))),
  ).then(
    () => true,
    () => false,
  );
}

export function clearCopies(): Promise<void> {
  return withLists((table) => table.clear());
}
