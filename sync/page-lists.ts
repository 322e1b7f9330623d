import type { Store } from './store';
import type { HeldItem, ListHeader, PackedLists, PageList } from './types';

/** The rest of a seed, beside each list's items. */
export interface BareLists<Header = ListHeader> {
  lists: (Omit<PageList, 'header' | 'items'> & { header: Header })[];
  /** Every list that the caller can see, and its version. Without it, `lists` are all of them. */
  versions?: [number, number][];
  /** The version of the account's own collections, when the lists' order was no older. */
  ownVersion?: number;
}

type Unpacked = Omit<BareLists, 'lists'> & { lists: PageList[] };

const unpacked = new WeakMap<PackedLists, Unpacked>();

/** Parsed once, though the browser's store and the one that stands for the server's rendering both take it. */
function unpack(seed: PackedLists): Unpacked {
  const known = unpacked.get(seed);
  if (known) return known;
  const bare = JSON.parse(seed.lists) as BareLists;
  const lists = bare.lists.map((list, at) => ({ ...list, items: JSON.parse(seed.items[at] ?? '[]') as HeldItem[] }));
  unpacked.set(seed, { ...bare, lists });
  return { ...bare, lists };
}

/** Call `store.sync` afterwards, for what the seed shows to be missing. */
export function handOver(store: Store, seed: PackedLists, { timeZone, locale } = store.account): void {
  const { lists, versions, ownVersion } = unpack(seed);
  const headers = lists.map(({ header }) => header);
  if (ownVersion !== undefined) {
    const order = headers.map(({ checklistId, meta }) => ({ checklistId, position: meta.position }));
    store.receiveOwn({ version: ownVersion, order, preferences: { timeZone, locale } });
  }
  store.receive(lists, new Map(versions ?? headers.map(({ checklistId, meta }) => [checklistId, meta.version])));
}
