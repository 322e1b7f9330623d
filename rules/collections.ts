// What syncs. The server's tables of collections, their wire shapes and the browser's copy are all keyed by these
// names, so a new one fails to compile until each has a row for it.

/** Each row carries the list's version when it last changed, and leaves a tombstone. */
export const LIST_COLLECTIONS = ['items', 'members'] as const;
export type ListCollection = (typeof LIST_COLLECTIONS)[number];

/** One person's own, under the account's version. They are small, so one that has changed is sent whole. */
export const ACCOUNT_COLLECTIONS = ['order', 'preferences'] as const;
export type AccountCollection = (typeof ACCOUNT_COLLECTIONS)[number];

/** What an event can be about. */
export type SubjectKind = 'list' | 'item' | 'member' | 'link';

/** What the rules may ask of, and do to, the collections beside items. Each side answers beside its own table of them. */
export interface CollectionWork {
  members(checklistId: number): { userId: number; userName: string }[];
}
