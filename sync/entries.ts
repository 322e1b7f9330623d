import { inboxOf } from './apply';
import { newUid } from './ids';
import { findItem } from './tree';
import type { Change, Entry, HeldLists, Operation, Patch } from './types';

/** What an operation says, whichever kind it is. */
export function fieldsOf(operation: Operation): Patch & { uid?: string; checklistItemId?: string } {
  return Object.values(operation)[0] as Patch;
}

export function toEntry(lists: HeldLists, change: Change): Entry {
  const { checklistItemId, checklist, parent, itemText } = fieldsOf(change.operation);
  const item = change.before?.[0] ?? findItem(lists, checklistItemId ?? parent ?? '');
  const home = item?.checklist ?? checklist ?? inboxOf(lists)?.header.checklistId;
  return {
    ...change,
    id: newUid(),
    at: new Date().toISOString(),
    text: itemText ?? item?.itemText ?? '',
    lists: [...new Set([home, checklist])].filter((id): id is number => Boolean(id)),
  };
}
