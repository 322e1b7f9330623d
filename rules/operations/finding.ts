// How an operation finds what it names, and their families. What the doer may not see is not found, like what does not exist.
import { invalid, Refusal } from '@/lib/errors';
import type { Item } from '@/rules/items/item';
import { idsOf } from '@/rules/items/tree';
import type { Ref } from '@/rules/refs';
import type { Need } from '@/rules/roles';
import { type ChecklistState, type Relative, type Ruling, work } from './workspace';

type Trashable = Pick<Item, 'deletedAt'>;

export const noSuchChecklist = (): Refusal => new Refusal('not-found', 'Lists.noSuch');
export const noSuchItem = (): Refusal => new Refusal('not-found', 'Items.noSuch');
export const uidTaken = (): Refusal => new Refusal('conflict', 'Items.uidTaken');

export function requireUntrashed(checklist: Trashable): void {
  if (checklist.deletedAt) throw new Refusal('gone', 'Lists.inTrash');
}

export function requireLive(item: Trashable, checklist: Trashable): void {
  if (item.deletedAt || checklist.deletedAt) throw new Refusal('gone', 'Items.inTrash');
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
  if (!checklist) throw invalid('/checklist', 'Lists.noSuch');
  if (checklist.deletedAt) throw invalid('/checklist', 'Lists.targetInTrash');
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

/** An item's sub-items, level by level. By default, those that are not in the trash. */
export function* descendants(
  { id, checklistId }: Pick<Item, 'id' | 'checklistId'>,
  deletedAt: Date | null = null,
): Ruling<Relative[][]> {
  const levels: Relative[][] = [];
  for (let parents = [id]; ;) {
    // Two people's moves can make a loop in a browser's copy, until the server has refused one.
    const level = (yield* work.children(checklistId, parents, deletedAt)).filter((child) => child.id !== id);
    if (level.length === 0) return levels;
    levels.push(level);
    parents = idsOf(level);
  }
}

/** From `parentId` up to its top-level item. */
export function* lineage(checklistId: number, parentId: number | null): Ruling<Relative[]> {
  const above: Relative[] = [];
  for (let id = parentId; id !== null && !idsOf(above).includes(id);) {
    const parent = yield* work.relative(checklistId, id);
    if (!parent) break;
    above.push(parent);
    id = parent.parentId;
  }
  return above;
}
