// Where an item goes, what a move drops, and how it is taken back.
import { generateKeyBetween } from 'fractional-indexing';
import { invalid, Refusal } from '@/lib/errors';
import { LIMITS } from '@/lib/limits';
import { msg } from '@/lib/messages';
import type { Origin } from '@/rules/events';
import type { Item } from '@/rules/items/item';
import { idsOf } from '@/rules/items/tree';
import { MAX_POSITION_LENGTH, placeAt, type Positioned } from '@/rules/order';
import { matchesRef, type Ref } from '@/rules/refs';
import { anyChecklist, descendants, lineage, liveItem, targetChecklist } from './finding';
import { type Place, type Relative, type Ruling, work } from './workspace';

export interface WantedPlace {
  /** Absent means the parent of `after`, or the top level. */
  parent?: Ref | null;
  /** Absent means last, and null first. */
  after?: Ref | null;
}

/** An item that already exists, and the levels of sub-items under it. */
interface Mover {
  id: number;
  height: number;
}

export function tooDeep(): Refusal {
  return invalid('/parent', msg('Items.tooDeep', { max: LIMITS.depth }));
}

/** How many levels can be above an item that has `height` levels under it. */
export function deepestFor(height: number): number {
  return LIMITS.depth - height;
}

function* whyNotUnder(checklistId: number, parentId: number | null, mover?: Mover): Ruling<Refusal | undefined> {
  const above = idsOf(yield* lineage(checklistId, parentId));
  if (mover && above.includes(mover.id)) return invalid('/parent', 'Items.underItself', 'conflict');
  return above.length > deepestFor(mover?.height ?? 0) ? tooDeep() : undefined;
}

/** Whether that is an item of the list, and one that can take the mover. */
export function* fitsUnder(checklistId: number, parentId: number, mover: Mover): Ruling<boolean> {
  return !!(yield* work.relative(checklistId, parentId)) && !(yield* whyNotUnder(checklistId, parentId, mover));
}

/** Siblings in the trash keep their places, so that restoring one never makes a tie. */
export function* positionAmong(
  checklistId: number,
  parentId: number | null,
  after?: Positioned | null,
  moverId?: number,
): Ruling<string> {
  if (after === undefined) return generateKeyBetween(yield* work.lastPosition(checklistId, parentId), null);
  const stays = ({ id }: Relative): boolean => id !== moverId;
  const next = (yield* work.siblings(checklistId, parentId, { after: after?.position, take: 2 })).find(stays);
  const between = generateKeyBetween(after?.position ?? null, next?.position ?? null);
  if (between.length <= MAX_POSITION_LENGTH) return between;

  const siblings = (yield* work.siblings(checklistId, parentId, {})).filter(stays);
  const { position, moved } = placeAt(siblings, siblings.findIndex(({ id }) => id === after?.id) + 1);
  for (const { id, position } of moved) yield* work.change(checklistId, [id], { position });
  return position;
}

function* named(checklistId: number, ref: Ref, pointer: string): Ruling<Relative> {
  const item = yield* work.relative(checklistId, ref);
  if (!item) throw invalid(pointer, 'Items.notInList');
  return item;
}

export function* findPlace(checklistId: number, wish: WantedPlace, mover?: Mover): Ruling<Place> {
  const after = wish.after == null ? wish.after : yield* named(checklistId, wish.after, '/after');
  const parent = wish.parent == null ? wish.parent : (yield* named(checklistId, wish.parent, '/parent')).id;
  const parentId = parent === undefined ? (after?.parentId ?? null) : parent;
  if (after && after.id === mover?.id) throw invalid('/after', 'Items.afterItself', 'conflict');
  if (after && after.parentId !== parentId) throw invalid('/after', 'Items.otherParent');
  const refusal = yield* whyNotUnder(checklistId, parentId, mover);
  if (refusal) throw refusal;
  return { parentId, position: yield* positionAmong(checklistId, parentId, after, mover?.id) };
}

function* previousOf(checklistId: number, { parentId, position }: Place): Ruling<Relative | undefined> {
  return (yield* work.siblings(checklistId, parentId, { before: position, live: true, take: 1 }))[0];
}

function* parentOf({ checklistId, parentId }: Item): Ruling<Relative | undefined> {
  return parentId === null ? undefined : yield* work.relative(checklistId, parentId);
}

function names(ref: Ref | null, item: Relative | undefined): boolean {
  return ref === null || !item ? ref === null && !item : matchesRef(item, ref);
}

/** Sub-items go along. Assignees who are not members of the other list are dropped, and returned. */
function* carry(item: Item, below: Relative[], toId: number): Ruling<Origin['assignees']> {
  const family = [item, ...below];
  yield* work.transfer(item.checklistId, toId, idsOf(family));
  const assigned = family.flatMap(({ id, uid, assigneeId }) => (assigneeId === null ? [] : { id, uid, assigneeId }));
  const members = assigned.length > 0 ? yield* work.members(toId) : [];
  const strangers = assigned.filter(({ assigneeId }) => !members.some(({ userId }) => userId === assigneeId));
  yield* work.change(toId, idsOf(strangers), { assigneeId: null });
  return strangers.map(({ uid, assigneeId }) => ({ uid, assigneeId }));
}

/** Moves the item within its list, or to another that is authorized. False if it is there already. */
export function* move(item: Item, toId: number, wish: WantedPlace, { undoable = true } = {}): Ruling<boolean> {
  const { id, checklistId, position } = item;
  const stays = toId === checklistId;
  if (stays && wish.after === undefined && wish.parent === undefined) return false;
  const parent = yield* parentOf(item);
  const sameParent = wish.parent === undefined || names(wish.parent, parent);
  if (stays && sameParent && wish.after === undefined) return false;
  const previous = yield* previousOf(checklistId, item);
  if (stays && sameParent && names(wish.after ?? null, previous)) return false;

  const levels = yield* descendants(item);
  // A PUT that changes only the list still names the parent that stays behind.
  const elsewhere = {
    parent: sameParent && wish.parent != null ? null : wish.parent,
    after: wish.after != null && matchesRef(item, wish.after) ? undefined : wish.after,
  };
  const here = { parent: sameParent ? item.parentId : wish.parent, after: wish.after };
  const place = yield* findPlace(toId, stays ? here : elsewhere, { id, height: levels.length });
  const assignees = stays ? [] : yield* carry(item, levels.flat(), toId);
  yield* work.change(toId, [id], place);

  const checklist = (yield* anyChecklist(checklistId)).uid;
  const origin = { checklist, parent: parent?.uid ?? null, after: previous?.uid ?? null, position, assignees };
  if (!stays) yield* work.record(checklistId, 'moved-out', item);
  yield* work.record(toId, stays ? 'moved' : 'moved-in', item, { origin: undoable ? origin : null });
  return true;
}

/** The old place as the list now allows: without its sibling, by its old position; without its parent, at the end. */
function* wayBack(item: Item, checklistId: number, origin: Origin): Ruling<WantedPlace> {
  const parent = origin.parent === null ? null : yield* work.relative(checklistId, origin.parent);
  const mover = { id: item.id, height: (yield* descendants(item)).length };
  if (parent === undefined || (parent && !(yield* fitsUnder(checklistId, parent.id, mover)))) return { parent: null };
  const parentId = parent?.id ?? null;
  if (origin.after === null) return { parent: parentId, after: null };
  const sibling = yield* work.relative(checklistId, origin.after);
  if (sibling?.parentId === parentId) return { parent: parentId, after: sibling.id };
  const earlier = yield* work.siblings(checklistId, parentId, { before: origin.position, live: true, take: 2 });
  return { parent: parentId, after: earlier.find(({ id }) => id !== item.id)?.id ?? null };
}

/** Takes back the doer's last move of the item: it returns to its list and its place, with its assignees. */
export function* undoMove(ref: Ref): Ruling<Item> {
  const item = yield* liveItem(ref, 'edit');
  const { origin } = yield* work.recall(item, 'origin');
  if (!origin) throw new Refusal('conflict', 'Items.noMoveToUndo');
  const { id: checklistId } = yield* targetChecklist(origin.checklist, 'edit');
  yield* move(item, checklistId, yield* wayBack(item, checklistId, origin), { undoable: false });

  const members = origin.assignees.length > 0 ? yield* work.members(checklistId) : [];
  for (const { uid, assigneeId } of origin.assignees) {
    const member = members.some(({ userId }) => userId === assigneeId);
    const back = member ? yield* work.relative(checklistId, uid) : undefined;
    if (back?.assigneeId === null) yield* work.change(checklistId, [back.id], { assigneeId });
  }
  return yield* work.reread(item);
}
