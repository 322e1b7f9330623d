import type { Due, Series } from '@/lib/dates/types';
import { FIELD_NAMES, type FieldName, type SetFields } from '@/rules/items/fields';

/** An item outside the database: what readers yield, writers take, and copies are made from. */
export interface DraftItem extends SetFields {
  finished: boolean;
  finishedAt?: Date;
  createdAt?: Date;
  children: DraftItem[];
  stored?: StoredItem;
}

/** A field's value in a draft, or undefined for none. */
export type DraftValue<Name extends FieldName> = SetFields[Name] | undefined;

/** Asks for each field in the order of their declaration, so that a repeat can see the due date that was `found`. */
export function gatherFields(
  valueOf: (name: FieldName, found: Partial<SetFields>) => DraftValue<FieldName>,
): SetFields {
  const found: Record<string, unknown> = {};
  for (const name of FIELD_NAMES) found[name] = valueOf(name, found);
  found.text ??= '';
  return found as SetFields;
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

export interface WriteOptions {
  now: Date;
  /** The file is for one list, so its items need not each name it. */
  single: boolean;
  account?: { userName: string; timeZone?: string; locale?: string };
}

/** Takes the lists one at a time and yields the file in pieces, so that an export never holds everything at once. */
export type FormatWriter = (
  checklists: AsyncIterable<DraftChecklist> | Iterable<DraftChecklist>,
  options: WriteOptions,
) => AsyncGenerator<string>;
