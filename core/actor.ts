import { Refusal } from '@/lib/errors';
import type { Role } from '@/rules/roles';

/** What a token may do, in the order in which they are offered. */
export const TOKEN_SCOPES = ['lists', 'read', 'write'] as const;

export interface UserActor {
  kind: 'user';
  userId: number;
  userName: string;
  admin: boolean;
  /** Null until the browser or the person has said. */
  timeZone: string | null;
  locale: string | null;
  inboxId: number | null;
  /** The version of the account's own collections, as it was when the actor was looked up. */
  accountVersion: number;
  via: 'session' | 'password' | 'token' | 'console';
  /** The id of the session or token. */
  credentialId?: number;
  readOnly: boolean;
  /** A token with the scope `lists`. */
  listsOnly: boolean;
  onlyChecklistId: number | null;
}

/** Someone with a share link and no account. */
export interface LinkActor {
  kind: 'link';
  linkId: number;
  onlyChecklistId: number;
  role: Role;
  readOnly: boolean;
}

/** Who is asking. Every function in `core/` takes one first, and authorizes it. */
export type Actor = UserActor | LinkActor;

export function userIdOf(actor: Actor): number | null {
  return actor.kind === 'user' ? actor.userId : null;
}

export function zoneOf(actor: Actor): string {
  return (actor.kind === 'user' && actor.timeZone) || 'UTC';
}

export function requireUser(actor: Actor): UserActor {
  if (actor.kind === 'link') throw new Refusal('forbidden', 'Access.notByLink');
  return actor;
}

export function requireWritable(actor: Actor): void {
  if (!actor.readOnly) return;
  throw new Refusal('forbidden', actor.kind === 'link' ? 'Access.linkReadOnly' : 'Access.tokenReadOnly');
}

/** For what concerns the account as a whole, which a link or a token held to one list must not reach. */
export function requireAccount(actor: Actor, need: 'read' | 'write'): UserActor {
  const user = requireUser(actor);
  if (need === 'write') requireWritable(user);
  if (user.onlyChecklistId !== null) throw new Refusal('forbidden', 'Access.heldToList');
  return user;
}

/**
 * Whether the actor may deal with people: accounts, members, links, and whatever else gives access or sends data away.
 * A token for lists may not, so that revoking it ends all that it gave.
 */
export function reachesBeyondLists(actor: Actor): boolean {
  return actor.kind === 'user' && !actor.listsOnly;
}

export function requireBeyondLists(actor: Actor): UserActor {
  const user = requireUser(actor);
  if (reachesBeyondLists(user)) return user;
  throw new Refusal('forbidden', 'Access.listsOnly');
}

/** For credentials and administration, so that a leaked token cannot be turned into lasting access. */
export function requirePerson(actor: Actor): UserActor {
  const user = requireUser(actor);
  if (user.via === 'token') throw new Refusal('forbidden', 'Access.notByToken');
  return user;
}

export function requireAdmin(actor: Actor): UserActor {
  const user = requirePerson(actor);
  if (!user.admin) throw new Refusal('forbidden', 'Access.adminOnly');
  return user;
}
