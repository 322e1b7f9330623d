import type { WireHeader } from '@/protocols/rest/codecs/checklist';
import type { WireItem } from '@/protocols/rest/codecs/item';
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

/** The browser's copy of one list. It can be stored as it is, by structured clone. */
export interface HeldList {
  header: ListHeader;
  /** Empty unless the list is shared. */
  members: Person[];
  /** By uid. */
  items: ReadonlyMap<string, HeldItem>;
  /** The items that are held are no older than this version of the list. */
  version: number;
  /** Whether all of its items are held. */
  whole: boolean;
}

export type HeldLists = ReadonlyMap<number, HeldList>;

/** What a page brings from the server: every list that the caller can see, each with some of its items or none. */
export type PageLists = { header: ListHeader; members: Person[]; items: HeldItem[]; whole: boolean }[];

/** A seed on its way. React would look at every field of every item, on the server twice; text it passes on as it is. */
export interface PackedLists {
  /** The seed without its items, as JSON. */
  lists: string;
  /** Each list's items, as JSON. */
  items: string[];
}

export interface ListChanges {
  version: number;
  checklist: ListHeader;
  items: HeldItem[];
  deleted: number[];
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
  list?: Omit<HeldList, 'items'> & { items: HeldItem[] };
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
