// How an operation finds what it names. What the doer may not see is not found, like what does not exist.
import { invalid, Refusal } from '@/lib/errors';
import type { Item } from './items/item';
import type { Ref } from './refs';
import type { Need } from './roles';
import { type ChecklistState, type Ruling, work } from './workspace';

type Trashable = Pick<Item, 'deletedAt'>;

export const noSuchChecklist = (): Refusal => new Refusal('not-found', 'There is no such list.');
export const noSuchItem = (): Refusal => new Refusal('not-found', 'There is no such item.');
export const uidTaken = (): Refusal => new Refusal('conflict', 'That uid is taken.');

export function requireUntrashed(checklist: Trashable): void {
  if (checklist.deletedAt) throw new Refusal('gone', 'This list is in the trash.');
}

export function requireLive(item: Trashable, checklist: Trashable): void {
  if (item.deletedAt || checklist.deletedAt) throw new Refusal('gone', 'This item is in the trash.');
}

/** Even one in the trash. */
export function* anyChecklist(ref: Ref): Ruling<ChecklistState> {
  const checklist = yield* work.checklist(ref);
  if (!checklist) throw noSuchChecklist();
  return checklist;
}

export function* liveChecklist(ref: Ref, need: Need): Ruling<ChecklistState> {
  const checklist = yield* anyChecklist(ref);
  requireUntrashed(checklist);
  yield* work.authorize(checklist.id, need);
  return checklist;
}

/** For a list that is named as a value, and not as what the request is about. */
export function requireTarget<Found extends Trashable>(checklist: Found | undefined): Found {
  if (!checklist) throw invalid('/checklist', 'There is no such list.');
  if (checklist.deletedAt) throw invalid('/checklist', 'That list is in the trash.');
  return checklist;
}

export function* targetChecklist(ref: Ref, need: Need): Ruling<ChecklistState> {
  const checklist = requireTarget(yield* work.checklist(ref));
  yield* work.authorize(checklist.id, need);
  return checklist;
}

export function* liveItem(ref: Ref, need: Need, destination?: Ref): Ruling<Item> {
  const item = yield* work.item(ref, destination);
  if (!item) throw noSuchItem();
  requireLive(item, yield* anyChecklist(item.checklistId));
  yield* work.authorize(item.checklistId, need);
  return item;
}
