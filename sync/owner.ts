import { readLocal, writeLocal } from './local';
import type { Account } from './types';

export interface Owner extends Account {
  userId: number;
  /** Names the copy. It lasts for one session, so no other account, or new database with the same ids, inherits it. */
  session: string;
}

export const OWNER = 'owner';

/** The account that last used this browser and has not signed out. Only its copy is kept or shown. */
export function deviceOwner(): Owner | undefined {
  return readLocal<Owner>(OWNER);
}

export function takeDevice(owner: Owner): void {
  writeLocal(OWNER, owner);
}
