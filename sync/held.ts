// The browser holds lists and items in the API's shape. This is how they are found, named and read.
import { formatDue, parseDue } from '@/lib/dates/due';
import type { Repeat } from '@/lib/dates/types';
import { FIELDS, fromJson, toJson } from '@/rules/items/fields';
import type { ItemContent } from '@/rules/items/item';
import type { Relative } from '@/rules/operations/workspace';
import type { Ref } from '@/rules/refs';
import type { HeldItem, HeldList, HeldLists } from './types';

/** A version 4 UUID. `crypto.randomUUID` does not exist on plain HTTP. */
export function newUid(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-a$4-');
}

/** An id for what the server has not numbered yet, the same each time that it is worked out. */
export function localId(uid: string): number {
  return -1 - Number.parseInt(uid.slice(-12), 16);
}

/** The Inbox comes into being on first use. Until the server has made it, it is held under these. */
export const UNMADE_INBOX = { id: 0, uid: '' };

/** Also by the local id that it had before the server numbered it. */
export function findList(lists: HeldLists, ref: Ref | undefined): HeldList | undefined {
  const isNamed = ({ header: { meta } }: HeldList): boolean => meta.uid === ref || localId(meta.uid) === ref;
  return (typeof ref === 'number' && lists.get(ref)) || [...lists.values()].find(isNamed);
}

export function inboxOf(lists: HeldLists): HeldList | undefined {
  return [...lists.values()].find(({ header }) => header.meta.inbox);
}

/** An item that has just moved can be in the copies of two lists for a moment. The newer one counts. */
export function newerOf(a: HeldItem | undefined, b: HeldItem): HeldItem {
  return a && a.meta.updatedAt >= b.meta.updatedAt ? a : b;
}

export function findItem(lists: HeldLists, uid: string): HeldItem | undefined {
  let found: HeldItem | undefined;
  for (const list of lists.values()) {
    const item = list.items.get(uid);
    if (item) found = newerOf(found, item);
  }
  return found;
}

export function repeatOf(item: HeldItem): Repeat | undefined {
  return FIELDS.repeat.fromJson(item) ?? undefined;
}

export function contentOf(item: HeldItem): ItemContent {
  const { series } = item.meta;
  const start = series && parseDue(series.start, undefined, item.timeZone ?? 'UTC');
  return { ...fromJson(item), series: start ? { start, done: series.done } : null };
}

export function withContent(item: HeldItem, content: ItemContent): HeldItem {
  const series = content.series ? { start: formatDue(content.series.start), done: content.series.done } : undefined;
  return { ...item, ...toJson(content), meta: { ...item.meta, series } };
}

export function relativeOf({ checklistItemId: id, parent, finished, assignee, meta }: HeldItem): Relative {
  const { uid, position } = meta;
  const finishedAt = meta.finishedAt ? new Date(meta.finishedAt) : null;
  return {
    id,
    uid,
    position,
    finished,
    finishedAt,
    finishedById: null,
    parentId: parent ?? null,
    assigneeId: assignee ?? null,
  };
}
