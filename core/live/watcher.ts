import type { Actor } from '@/core/actor';
import type { NewVersion } from '@/lib/database/versions';

/** The door's end of a stream. None of these may wait or throw. */
export interface Sink {
  /** First, and once: every list that the caller can see. */
  lists(all: NewVersion[]): void;
  changed(change: NewVersion): void;
  /** The list was deleted, or the caller is no longer a member. */
  gone(checklistId: number): void;
  /** The account's own version: after `lists`, and whenever it changes. */
  account(version: number): void;
  /** There may be notices that the caller has not seen. */
  notices(): void;
  end(): void;
}

/** The lists that someone can see, and the version of each that they have been told. */
export type Versions = Map<number, number>;

export interface Watcher {
  actor: Actor;
  /** What the password was checked against, for a caller who gave one. */
  passwordHash?: string | null;
  sink: Sink;
}

/** The streams of one account, or of one list's share links. */
export interface Audience {
  watchers: Set<Watcher>;
  versions: Versions;
  accountVersion?: number;
  noticeMark?: string;
}

export function covers({ actor }: Watcher, checklistId: number): boolean {
  return actor.onlyChecklistId === null || actor.onlyChecklistId === checklistId;
}
