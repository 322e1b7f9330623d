// What can happen to a list, as the event log says it.
import type { SubjectKind } from './collections';
import type { ItemContent } from './items/item';
import type { Role } from './roles';

/** What a list's activity shows. Programs know these as a closed set. */
export const ACTIVITY_ACTIONS = [
  // The list
  'created',
  'renamed',
  'trashed',
  'reset',
  'imported',
  // An item (`restored` is the list when it has no item)
  'added',
  'edited',
  'ticked',
  'unticked',
  'assigned',
  'deleted',
  'restored',
  'moved-in',
  'moved-out',
  // Access
  'shared',
  'role-changed',
  'removed',
  'left',
  'link-made',
  'link-revoked',
] as const;
export type ActivityAction = (typeof ACTIVITY_ACTIONS)[number];

export type Action =
  | ActivityAction
  | 'recolored'
  | 'archived'
  | 'unarchived'
  | 'templated'
  | 'untemplated'
  /** The list's place in one person's own order, which nobody else may learn of. */
  | 'reordered'
  | 'reset-undone'
  /** A run's template was deleted for good. */
  | 'detached'
  /** A calendar app changed only what Ticklist keeps for it on an item. */
  | 'annotated'
  /** An item, within its list. */
  | 'moved'
  /** Deleted for good: an item, `count` items, or else the list. */
  | 'purged';

/** What an event is about. Without a `kind`, it is an item if it has an id, and else the list. */
export interface EventSubject {
  kind?: SubjectKind;
  id?: number;
  /** The item's text, the list's title or the member's name. */
  text?: string;
}

/** Where an item was before a move, and what the move took from it. */
export interface Origin {
  /** Uids, which a browser knows before the server has numbered anything. */
  checklist: string;
  parent: string | null;
  /** The sibling that it followed, or null for first. */
  after: string | null;
  position: string;
  /** The assignees that it and its sub-items lost. */
  assignees: { uid: string; assigneeId: number }[];
}

/** A tick that was taken away: whose it was, and when it was made. */
export interface PastTick {
  id: number;
  at?: number;
  by: number | null;
}

/** What an Undo puts back. The event of the Undo itself has null, so that it is not done twice. */
export interface Memory {
  origin?: Origin | null;
  schedule?: {
    was: Pick<ItemContent, 'due' | 'repeat' | 'series'>;
    became: Pick<ItemContent, 'due' | 'repeat'>;
  } | null;
}

/** The part of an event's detail that is shown and exported. */
export interface ActivityDetail {
  /** The fields that an edit changed, and the text, title or notes that it overwrote. */
  fields?: string[];
  text?: string;
  notes?: string;
  /** The new assignee. */
  userName?: string;
  role?: Role;
  count?: number;
}

export interface EventDetail extends ActivityDetail, Memory {
  /** The new assignee. */
  userId?: number;
  /** The items that a departing member was assigned. */
  unassigned?: number[];
  /** What a reset took away. */
  ticks?: PastTick[];
}

export function showsInActivity(action: string): action is ActivityAction {
  return ACTIVITY_ACTIONS.some((shown) => shown === action);
}

export function activityDetail(detail: EventDetail): ActivityDetail {
  const shown: Record<keyof ActivityDetail, true> = {
    fields: true,
    text: true,
    notes: true,
    userName: true,
    role: true,
    count: true,
  };
  return Object.fromEntries(Object.entries(detail).filter(([key]) => key in shown));
}
