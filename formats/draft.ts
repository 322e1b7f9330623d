import type { Due, Series } from '@/lib/dates/types';
import type { SetFields } from '@/rules/items/fields';

/** An item outside the database: what readers yield, writers take, and copies are made from. */
export interface DraftItem extends SetFields {
  finished: boolean;
  finishedAt?: Date;
  createdAt?: Date;
  children: DraftItem[];
  stored?: StoredItem;
}

export interface DraftChecklist {
  title: string;
  color?: string;
  archived?: boolean;
  template?: boolean;
  items: DraftItem[];
  stored?: StoredChecklist;
}

/** What an item has only once it has lived in Ticklist. Exports write it, and Ticklist's JSON brings it back. */
export interface StoredItem {
  id?: number;
  uid?: string;
  updatedAt?: Date;
  deletedAt?: Date;
  series?: Series;
  completions?: { due: Due; at: Date; userName?: string }[];
  /** User names. */
  assignee?: string;
  finishedBy?: string;
  /** The iCalendar lines that Ticklist has no field for. */
  calendarLines?: string;
}

export interface StoredChecklist {
  id?: number;
  /** The `id` of the template that this list is a run of. */
  templateId?: number;
  inbox?: boolean;
  createdAt?: Date;
  deletedAt?: Date;
  members?: { userName: string; role: string }[];
  activity?: { action: string; at: Date; userName?: string; itemId?: number; subject?: string; detail?: string }[];
}
