import type { DayTally } from '@/core/items/tallies';
import type { WireRows } from '@/protocols/rest/codecs/changes';
import type { WireHeader } from '@/protocols/rest/codecs/checklist';
import type { WireItem } from '@/protocols/rest/codecs/item';
import type { ListCollection } from '@/rules/collections';
import type { Memory } from '@/rules/events';
import type { ItemChanges } from '@/rules/items/item';
import type { Operation } from '@/rules/operations/table';

type WithMeta<Wire extends { meta?: unknown }> = Wire & { meta: NonNullable<Wire['meta']> };

/** As the API gives it with `?meta=true`. Until the server has it, its id is negative. */
export type HeldItem = WithMeta<WireItem>;
export type ListHeader = WithMeta<WireHeader>;

export interface Person {
  userId: number;
  userName: string;
}

/** A row of each collection, under its name in `changes`. */
export type HeldRows = Omit<WireRows, 'items' | 'members'> & { items: HeldItem; members: Person };

/** As they are held. Members are few, and kept in the order in which they came. */
export type Collections = {
  [Name in ListCollection]: Name extends 'members' ? Person[] : ReadonlyMap<string, HeldRows[Name]>;
};

/** The server's counts of a list's items. */
export interface ListCounts {
  done: number;
  total: number;
  /** Absent if it is not active, or has no open item. */
  tally?: DayTally;
}

/** The browser's copy of one list. It can be stored as it is, by structured clone. */
export interface HeldList extends Collections {
  header: ListHeader;
  /** The items that are held are no older than this version of the list. */
  version: number;
  /** Whether all of its items are held. */
  whole: boolean;
  /** Until then: the counts at a version and its time, and those of the items in them that have been held, as they were. */
  counts?: ListCounts & { version: number; at: string; counted: HeldItem[] };
}

export type HeldLists = ReadonlyMap<number, HeldList>;

export type AllRows = { [Name in ListCollection]: HeldRows[Name][] };

/** A list as a page brings it from the server, with all of its items, some or none. */
export interface PageList extends AllRows {
  header: ListHeader;
  whole: boolean;
  counts?: ListCounts;
}

export type PageLists = PageList[];

/** A seed on its way. React would look at every field of every item, on the server twice; text it passes on as it is. */
export interface PackedLists {
  /** The seed without its items, as JSON. */
  lists: string;
  /** Each list's items, as JSON. */
  items: string[];
}

export interface ListChanges extends Partial<AllRows> {
  version: number;
  checklist: ListHeader;
  /** The ids of items that have gone, and of the other collections' rows. */
  deleted: number[];
  removed?: Partial<Record<ListCollection, number[]>>;
}

export interface BatchAnswer {
  results: (HeldItem | { checklistItemId: number } | { checklistId: number })[];
  /** What it changed in each list, unless that is too much to tell. */
  changes?: (ListChanges & { since: number })[];
}

/** The browser names items by uid, which they have before the server has seen them. */
export type Patch = Omit<ItemChanges, 'dav'>;

/** The rest is what the server remembers for an Undo, so that the browser can show it before the server has answered. */
export interface Change {
  operation: Operation;
  /** The item and its sub-items as they were. */
  before?: HeldItem[];
  memory?: Memory;
  /** The list as it was before it was deleted, in a form that JSON can hold. */
  list?: Omit<HeldList, ListCollection> & AllRows;
}

export interface Entry extends Change {
  id: string;
  at: string;
  /** The item's text or the list's title, by which a person knows the change. */
  text: string;
  /** The lists that it touches. */
  lists: number[];
}

export interface Refused extends Entry {
  reason: string;
}

/** Whose items these are: a signed-in person's, or those of a share link. */
export interface Account {
  userId?: number;
  secret?: string;
  /** Without these, the browser's own are used. */
  timeZone?: string;
  locale?: string;
}
