// What a list holds under its version. Merging, the page's seed and the offline copy all go by this one table.
import { type CollectionWork, LIST_COLLECTIONS, type ListCollection } from '@/rules/collections';
import type { Collections, HeldList, HeldRows, ListHeader } from './types';

interface Collection<Row, Held> {
  /** What it is held under, which it has before the server has seen it. */
  keyOf(row: Row): string;
  /** What `changes` calls it once it has been removed. */
  idOf(row: Row): number;
  /** The list's version when it last changed. Without it, the latest word on a row counts. */
  versionOf?(row: Row): number;
  hold(rows: Map<string, Row>): Held;
  /** Whether a page may bring only some of its rows. */
  paged?: true;
}

export const COLLECTIONS: { [Name in ListCollection]: Collection<HeldRows[Name], Collections[Name]> } = {
  items: {
    keyOf: ({ meta }) => meta.uid,
    idOf: ({ checklistItemId }) => checklistItemId,
    versionOf: ({ meta }) => meta.version,
    hold: (rows) => rows,
    paged: true,
  },
  members: {
    keyOf: ({ userId }) => String(userId),
    idOf: ({ userId }) => userId,
    hold: (rows) => [...rows.values()],
  },
};

/** `lists` are the workspace's own, in which a change replaces its list. */
export function collectionWork(lists: Map<number, HeldList>, userId: number | undefined): CollectionWork {
  // A released copy names no members of a list that is not shared.
  const own = userId === undefined ? [] : [{ userId, userName: '' }];
  return { members: (id) => [...(lists.get(id)?.members ?? []), ...own] };
}

/** Makes a value for each collection. */
export function eachCollection<Made extends Record<ListCollection, unknown>>(
  make: (name: ListCollection) => unknown,
): Made {
  return Object.fromEntries(LIST_COLLECTIONS.map((name) => [name, make(name)])) as Made;
}

export function rowsOf<Name extends ListCollection>(list: Collections, name: Name): HeldRows[Name][] {
  return [...list[name].values()] as HeldRows[Name][];
}

export function holdRows<Name extends ListCollection>(name: Name, rows: HeldRows[Name][] = []): Collections[Name] {
  const { hold, keyOf } = COLLECTIONS[name];
  return hold(new Map(rows.map((row) => [keyOf(row), row])));
}

/** A list of which nothing is held yet. */
export function emptyList(header: ListHeader): HeldList {
  return { header, ...eachCollection<Collections>((name) => holdRows(name)), version: 0, whole: false };
}
