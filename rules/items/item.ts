import type { Series } from '@/lib/dates/types';
import type { Ref } from '@/rules/refs';
import type { Fields, FieldsPatch } from './fields';

export interface ItemContent extends Fields {
  /** Null while the series is still at its first date. */
  series: Series | null;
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
export interface ItemChanges extends FieldsPatch {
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
}
