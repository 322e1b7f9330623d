import { Refusal } from '@/lib/errors';
import type { ResourceEntry } from './resources';

/** Is shown what has the name now, with the list locked, and throws to stop the change. */
export type Guard = (existing: ResourceEntry | undefined) => void;

export class UidConflict extends Refusal {
  /** `holder` is the resource that has the UID, or that would lose its own. */
  constructor(readonly holder: string) {
    super('conflict', 'CalDav.uidConflict');
  }
}
