import type { Ref } from '@/rules/refs';
import type { Due, Repeat, Series } from '@/lib/dates/types';

/** What a person writes about an item. */
export interface ItemContent {
  text: string;
  notes: string | null;
  due: Due | null;
  repeat: Repeat | null;
  /** Null while the series is still at its first date. */
  series: Series | null;
  priority: number | null;
  labels: string[];
  reminders: number[];
}

/** A CalDAV client's own resource name and UID, and the properties that we do not model. */
export interface DavFields {
  davName: string | null;
  davUid: string | null;
  davExtra: string | null;
}

export interface Item extends ItemContent, DavFields {
  id: number;
  uid: string;
  checklistId: number;
  parentId: number | null;
  position: string;
  finished: boolean;
  finishedAt: Date | null;
  finishedById: number | null;
  assigneeId: number | null;
  version: number;
  createdAt: Date;
  updatedAt: Date;
  deletedAt: Date | null;
}

/** An absent field stays, and null clears it. */
export interface ContentChanges {
  text?: string;
  notes?: string | null;
  /** A date, or a date and time with or without an offset. */
  due?: string | null;
  timeZone?: string | null;
  repeat?: string | null;
  repeatFrom?: Repeat['from'] | null;
  priority?: number | null;
  labels?: string[] | null;
  reminders?: number[] | null;
}

export interface ItemChanges extends ContentChanges {
  finished?: boolean;
  /** The due date being ticked. If a repeating item has moved on from it, the tick has happened already. */
  occurrence?: string;
  assignee?: number | null;
  checklist?: Ref;
  parent?: Ref | null;
  /** The sibling to follow, or null for first. */
  after?: Ref | null;
  dav?: Partial<DavFields>;
}

export interface NewItem extends Omit<ItemChanges, 'occurrence'> {
  uid?: string;
  /** A line to parse, in place of `text`. */
  quickAdd?: string;
}
