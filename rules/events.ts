// What can happen to a list, as the event log says it.
import type { Role } from './roles';

export const ACTIONS = [
  // The list
  'created',
  'renamed',
  'recolored',
  'archived',
  'unarchived',
  'templated',
  'untemplated',
  'reordered',
  'trashed',
  'reset',
  'imported',
  // An item (`restored` is the list when it has no item)
  'added',
  'edited',
  // A calendar app changed only what Ticklist keeps for it.
  'annotated',
  'ticked',
  'unticked',
  'assigned',
  'deleted',
  'restored',
  'moved',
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
export type Action = (typeof ACTIONS)[number];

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

export interface EventDetail {
  /** The fields that an edit changed, and the text, title or notes that it overwrote. */
  fields?: string[];
  text?: string;
  notes?: string;
  /** The new assignee. */
  userName?: string;
  userId?: number;
  role?: Role;
  count?: number;
  /** What undoing a move puts back. */
  origin?: Origin;
  /** What a reset took away. */
  ticks?: { id: number; at?: number; by: number | null }[];
}
