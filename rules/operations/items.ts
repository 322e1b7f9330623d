// Adding, changing, deleting and restoring an item.
import { formatDue, today } from '@/lib/dates/due';
import { checkRule, firstOccurrence } from '@/lib/dates/repeat';
import { invalid, Refusal } from '@/lib/errors';
import { BLANK, differingFields, type FieldName, type FieldsPatch, patched, toPatch } from '@/rules/items/fields';
import type { DavFields, Item, ItemChanges, ItemContent, NewItem } from '@/rules/items/item';
import { idsOf } from '@/rules/items/tree';
import { matchesRef, type Ref } from '@/rules/refs';
import {
  anyChecklist,
  descendants,
  liveItem,
  noSuchItem,
  requireUntrashed,
  targetChecklist,
  uidTaken,
} from './finding';
import { findPlace, fitsUnder, move, positionAmong } from './moving';
import { isRepeatedTick, type Reach, tick, untick, WHOLE_FAMILY } from './ticking';
import { type Doer, type Ruling, work } from './workspace';

/** An item's content after a patch, or a new item's, with its date, repeat and series made to agree. */
export function contentAfter(item: ItemContent | undefined, patch: FieldsPatch, { zone, now }: Doer): ItemContent {
  if (!item && patch.itemText === undefined) throw invalid('/itemText', 'Value.required');
  const current = item ?? { ...BLANK, series: null };
  const fields = patched(current, patch, zone);
  const { due: given, repeat } = fields;
  if (!repeat) return { ...fields, series: null };
  if (!given && patch.repeat === undefined) throw invalid('/due', 'Items.repeatNeedsDue');

  const start = given ?? { date: today(zone, now) };
  const sameRule = repeat.rule === current.repeat?.rule;
  const sameStart = !differingFields(current, fields).includes('due');
  const rule = sameRule && sameStart ? repeat.rule : checkRule(repeat.rule, start);
  const due = given ?? { date: firstOccurrence(rule, start.date) };
  // A new rule starts a new series. A new date moves the series, which keeps its count.
  const series =
    sameRule && current.series ? { ...current.series, start: sameStart ? current.series.start : due } : null;
  return { ...fields, due, repeat: { ...repeat, rule }, series };
}

export const notAMember = (): Error => invalid('/assignee', 'Items.assigneeNotMember');

function* memberName(checklistId: number, userId: number): Ruling<string> {
  const member = (yield* work.members(checklistId)).find((one) => one.userId === userId);
  if (!member) throw notAMember();
  return member.userName;
}

/** With no list named, a sub-item goes to its parent's list and anything else to the Inbox. */
function* checklistFor({ checklist, parent }: NewItem): Ruling<Ref> {
  if (checklist !== undefined) return checklist;
  if (parent == null) return yield* work.defaultChecklistId();
  const above = yield* work.item(parent);
  if (!above) throw invalid('/parent', 'Items.noSuch');
  return above.checklistId;
}

export function* addItem(input: NewItem, doer: Doer): Ruling<Item> {
  yield* work.checkValues(input);
  const content = contentAfter(undefined, input, doer);
  const { id: checklistId } = yield* targetChecklist(yield* checklistFor(input), 'tick');
  const { finished = false, assignee: assigneeId = null, dav } = input;
  const uid = input.uid?.toLowerCase();
  if (uid && (yield* work.isUidTaken('item', uid))) throw uidTaken();
  if (assigneeId !== null) yield* work.authorize(checklistId, 'edit');
  const assignment = assigneeId !== null && {
    userName: yield* memberName(checklistId, assigneeId),
    userId: assigneeId,
  };

  const place = yield* findPlace(checklistId, input);
  const item = yield* work.addItem(checklistId, { ...content, ...place, finished, assigneeId, uid, dav });
  yield* work.record(checklistId, 'added', item);
  if (assignment) yield* work.record(checklistId, 'assigned', item, assignment);
  return item;
}

const isOfSchedule = (field: FieldName): boolean => field === 'due' || field === 'repeat';

function* rewrite(item: Item, changes: ItemChanges, doer: Doer): Ruling<Item> {
  yield* work.checkValues(changes);
  const content = contentAfter(item, changes, doer);
  const fields = differingFields(item, content);
  const dav = Object.entries(changes.dav ?? {}).some(([key, value]) => item[key as keyof DavFields] !== value);
  if (fields.length === 0 && !dav) return item;
  yield* work.rewrite(item, content, changes.dav);
  // Overwritten text stays in the log.
  const text = fields.includes('text') ? item.text : undefined;
  const notes = fields.includes('notes') ? (item.notes ?? undefined) : undefined;
  const { due, repeat, series } = item;
  const became = { due: content.due, repeat: content.repeat };
  const schedule = repeat && fields.some(isOfSchedule) ? { was: { due, repeat, series }, became } : undefined;
  const subject = { id: item.id, text: content.text };
  if (fields.length > 0) yield* work.record(item.checklistId, 'edited', subject, { fields, text, notes, schedule });
  else yield* work.record(item.checklistId, 'annotated', subject);
  return { ...item, ...content };
}

function* assign(item: Item, userId: number | null): Ruling {
  const { id, checklistId } = item;
  const detail = userId === null ? {} : { userName: yield* memberName(checklistId, userId), userId };
  yield* work.change(checklistId, [id], { assigneeId: userId });
  yield* work.record(checklistId, 'assigned', item, detail);
}

/** What a change did, so that it can be taken back. */
export interface Changed {
  /** The values that it overwrote. */
  overwritten: ItemChanges;
  /** Set if it ticked the item: for a repeating one, with the date that was ticked. */
  ticked?: { occurrence?: string };
  /** Whether it changed a repeating item's date or repeat, which `overwritten` could not put back whole. */
  rescheduled: boolean;
  moved?: boolean;
}

/** Applies everything but the item's place. */
export function* changeItem(current: Item, asked: ItemChanges, doer: Doer, reach: Reach): Ruling<Changed> {
  const repeated = yield* isRepeatedTick(current, asked, doer);
  const changes = repeated ? { ...asked, finished: undefined, due: undefined, timeZone: undefined } : asked;
  const item = yield* rewrite(current, changes, doer);
  const { assignee = item.assigneeId, finished = item.finished } = changes;
  if (assignee !== item.assigneeId) yield* assign(item, assignee);
  if (finished !== item.finished) yield* finished ? tick(item, doer, reach) : untick(item, reach);

  const fields = differingFields(current, item);
  const rescheduled = current.repeat !== null && fields.some(isOfSchedule);
  const plain = fields.filter((name) => !(rescheduled && isOfSchedule(name)));
  const earlier = Object.fromEntries(plain.map((name) => [name, current[name]]));
  const occurrence = item.repeat && item.due ? formatDue(item.due) : undefined;
  return {
    overwritten: { ...toPatch(earlier), ...(assignee !== item.assigneeId && { assignee: item.assigneeId }) },
    rescheduled,
    ticked: finished && !item.finished ? { occurrence } : undefined,
  };
}

function onlyTicks({ finished, occurrence, ...rest }: ItemChanges): boolean {
  return Object.values(rest).every((value) => value === undefined);
}

export function* updateItem(ref: Ref, changes: ItemChanges, doer: Doer): Ruling<Changed & { item: Item }> {
  const { checklist: target } = changes;
  const found = yield* liveItem(ref, 'tick', target);
  if (!onlyTicks(changes)) yield* work.authorize(found.checklistId, 'edit');
  const stays = target === undefined || matchesRef(yield* anyChecklist(found.checklistId), target);
  const moved = yield* move(found, stays ? found.checklistId : (yield* targetChecklist(target, 'edit')).id, changes);

  const item = moved ? yield* work.reread(found) : found;
  // A PUT that changes only the list still names the assignee that the move has dropped.
  const asked = changes.assignee === found.assigneeId ? { ...changes, assignee: undefined } : changes;
  return { ...(yield* changeItem(item, asked, doer, WHOLE_FAMILY)), moved, item: yield* work.reread(item) };
}

/** Takes back the doer's last change to a repeating item's date or repeat: its series goes on as if there had been none. */
export function* undoSchedule(ref: Ref): Ruling<Item> {
  const item = yield* liveItem(ref, 'edit');
  const { schedule } = yield* work.recall(item, 'schedule');
  if (!schedule) throw new Refusal('conflict', 'Items.noScheduleToUndo');
  if (differingFields(item, { ...item, ...schedule.became }).length > 0)
    throw new Refusal('conflict', 'Items.rescheduledSince');
  const content = { ...item, ...schedule.was };
  const fields = differingFields(item, content);
  yield* work.rewrite(item, content);
  yield* work.record(item.checklistId, 'edited', item, { fields, schedule: null });
  return yield* work.reread(item);
}

export function* trashFamily(item: Item): Ruling {
  yield* work.setTrashed(item.checklistId, [item.id, ...idsOf((yield* descendants(item)).flat())], true);
  yield* work.record(item.checklistId, 'deleted', item);
}

export function* deleteItem(ref: Ref): Ruling<Item> {
  const item = yield* liveItem(ref, 'edit');
  yield* trashFamily(item);
  return item;
}

/** The old place is no good if its parent is gone or has sunk too deep, or a sibling has the same position. */
function* canReturn({ id, checklistId, parentId, position }: Item, height: number): Ruling<boolean> {
  if (parentId !== null && !(yield* fitsUnder(checklistId, parentId, { id, height }))) return false;
  return (yield* work.siblings(checklistId, parentId, { at: position, live: true, take: 1 })).length === 0;
}

/** Brings back the sub-items that were deleted with it. Restoring an item that is not in the trash changes nothing. */
export function* restoreItem(ref: Ref): Ruling<Item> {
  const item = yield* work.item(ref);
  if (!item) throw noSuchItem();
  const { id, checklistId, deletedAt } = item;
  requireUntrashed(yield* anyChecklist(checklistId));
  yield* work.authorize(checklistId, 'edit');
  if (!deletedAt) return item;

  const levels = yield* descendants(item, deletedAt);
  if (!(yield* canReturn(item, levels.length))) {
    yield* work.change(checklistId, [id], { parentId: null, position: yield* positionAmong(checklistId, null) });
  }
  yield* work.setTrashed(checklistId, [id, ...idsOf(levels.flat())], false);
  yield* work.record(checklistId, 'restored', item);
  return yield* work.reread(item);
}
