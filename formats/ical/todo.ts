import type { DraftItem } from '@/formats/draft';
import type { Due } from '@/lib/dates/types';

/** One VTODO. Its text is as the file had it: the caller checks lengths. */
export interface Todo extends Omit<DraftItem, 'children'> {
  uid?: string;
  parentUid?: string;
  /** X-APPLE-SORT-ORDER: smaller comes first. */
  sortOrder?: number;
  updatedAt?: Date;
  /** The properties and sub-components with no field here, as content lines. Hand it back to `writeTodo`. */
  kept?: string;
  /** Read only: the occurrences of a repeating item that RECURRENCE-ID overrides mark as done. */
  doneOccurrences?: Due[];
  /** Of its BEGIN, when it was read. */
  line?: number;
}

/** Names an item's list in a file that holds several, since many clients read only a file's first calendar. */
export const LIST = 'X-TICKLIST-LIST';

export const isDone = (status: string | undefined): boolean => /^(COMPLETED|CANCELLED)$/i.test(status?.trim() ?? '');
