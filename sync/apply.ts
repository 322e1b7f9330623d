// What the server will make of an operation, worked out ahead of its answer. Laying one over lists that already show it
// changes nothing, since the browser cannot always know whether they do.
import { formatDue } from '@/lib/dates/due';
import { advance } from '@/lib/dates/repeat';
import { isRefusal } from '@/lib/errors';
import { Draft } from './draft';
import { dueOf, repeatOf, seriesOf } from './due';
import { localId } from './ids';
import type { Entry, HeldItem, HeldList, HeldLists, Patch } from './types';

/** The Inbox comes into being on first use. Until the server has made it, it is held under this id. */
const UNMADE_INBOX = 0;

export function inboxOf(lists: HeldLists): HeldList | undefined {
  return [...lists.values()].find(({ header }) => header.meta.inbox);
}

function inboxId(draft: Draft, at: string): number {
  const inbox = inboxOf(draft.lists);
  if (inbox) return inbox.header.checklistId;
  const meta = { uid: '', version: 0, position: '', createdAt: at, updatedAt: at, role: 'owner', inbox: true } as const;
  const header = { checklistId: UNMADE_INBOX, title: 'Inbox', meta };
  draft.lists.set(UNMADE_INBOX, { header, members: [], items: new Map(), version: 0, whole: true });
  return UNMADE_INBOX;
}

function withFields(item: HeldItem, { checklist, parent, after, finished, occurrence, ...fields }: Patch): HeldItem {
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  const isUnset = (value: unknown): boolean =>
    value === null || value === '' || (Array.isArray(value) && !value.length);
  const changed = Object.entries({ ...item, ...Object.fromEntries(given) }).filter(([, value]) => !isUnset(value));
  return Object.fromEntries(changed) as HeldItem;
}

function ticked(item: HeldItem, finished: boolean, at: string): HeldItem {
  if (item.finished === finished) return item;
  return { ...item, finished, meta: { ...item.meta, finishedAt: finished ? at : undefined } };
}

/** A new rule starts a new series. A new date moves the series, which keeps its count. */
function withSeries(before: HeldItem, item: HeldItem): HeldItem {
  const { series } = before.meta;
  if (!series || (item.repeat === before.repeat && item.due === before.due)) return item;
  const moved = item.repeat === before.repeat && item.due ? { ...series, start: item.due } : undefined;
  return { ...item, meta: { ...item.meta, series: moved } };
}

function tick(draft: Draft, item: HeldItem, { finished, occurrence }: Patch, at: string, accountZone: string): void {
  if (finished === undefined || finished === item.finished) return;
  if (!finished) return draft.put(ticked(item, false, at));
  const [due, repeat] = [dueOf(item), repeatOf(item)];
  if (repeat && occurrence !== undefined && occurrence !== item.due) return;
  const next = due && repeat && advance({ due, repeat, series: seriesOf(item), now: new Date(at), accountZone });
  for (const member of draft.family(item)) draft.put(ticked(member, !next, at));
  if (!next) return;
  const series = { start: formatDue(next.series.start), done: next.series.done };
  draft.put({ ...item, due: formatDue(next.due), meta: { ...item.meta, series } });
}

function move(draft: Draft, item: HeldItem, patch: Patch): HeldItem {
  const { checklist = item.checklist, parent, after } = patch;
  if (checklist === item.checklist) {
    const sameParent =
      parent === undefined || (parent ? draft.find(parent)?.checklistItemId : undefined) === item.parent;
    return (after === undefined && sameParent ? undefined : draft.placed(item, patch)) ?? item;
  }
  const moved = draft.lists.has(checklist) && draft.placed({ ...item, checklist, parent: undefined }, patch);
  if (!moved) return item;
  for (const member of draft.family(item)) {
    draft.remove(member);
    draft.put({ ...member, checklist });
  }
  return moved;
}

function add(draft: Draft, { uid, ...patch }: Patch & { uid: string; itemText: string }, at: string): void {
  if (draft.find(uid)) return;
  const checklist = patch.checklist ?? (patch.parent ? draft.find(patch.parent)?.checklist : inboxId(draft, at));
  const role = checklist === undefined ? undefined : draft.lists.get(checklist)?.header.meta.role;
  if (checklist === undefined || !role) return;
  const meta = { uid, version: 0, position: '', createdAt: at, updatedAt: at, role };
  const blank = { checklistItemId: localId(uid), itemText: '', finished: false, checklist, meta };
  const item = draft.placed(ticked(withFields(blank, patch), patch.finished ?? false, at), patch);
  if (item) draft.put(item);
}

function applyOperation(draft: Draft, { operation, before = [], at }: Entry, accountZone: string): void {
  if ('addItem' in operation) return add(draft, operation.addItem, at);
  if ('updateItem' in operation) {
    const { checklistItemId, ...patch } = operation.updateItem;
    const found = draft.find(checklistItemId);
    if (!found) return;
    const item = withSeries(found, withFields(move(draft, found, patch), patch));
    draft.put(item);
    tick(draft, item, patch, at, accountZone);
  } else if ('deleteItem' in operation) {
    const item = draft.find(operation.deleteItem.checklistItemId);
    for (const member of item ? draft.family(item) : []) draft.remove(member);
  } else if ('restoreItem' in operation) {
    for (const item of before) if (!draft.find(item.meta.uid)) draft.put(item);
  } else {
    for (const { meta, due, finished } of before) {
      const item = draft.find(meta.uid);
      if (item) draft.put({ ...ticked({ ...item, meta: { ...item.meta, series: meta.series } }, finished, at), due });
    }
  }
}

export function applyOperations(lists: HeldLists, entries: Entry[], accountZone: string): HeldLists {
  if (entries.length === 0) return lists;
  const draft = new Draft(lists);
  for (const entry of entries) {
    try {
      applyOperation(draft, entry, accountZone);
    } catch (error) {
      // A date or a rule that this browser cannot read must not stop the outbox. The server has the last word on it.
      if (!isRefusal(error)) throw error;
    }
  }
  return draft.lists;
}
