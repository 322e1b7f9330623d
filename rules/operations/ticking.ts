// What a tick does to an item, its family and its series, and how it is taken back.
import { formatDue, parseDue } from '@/lib/dates/due';
import { advance } from '@/lib/dates/repeat';
import { invalid, isRefusal, nested, Refusal } from '@/lib/errors';
import { SECOND } from '@/lib/time';
import type { PastTick } from '@/rules/events';
import type { Item, ItemChanges } from '@/rules/items/item';
import { idsOf } from '@/rules/items/tree';
import type { Ref } from '@/rules/refs';
import { descendants, lineage, liveItem } from './finding';
import { type Doer, type Relative, type Ruling, type TickedOccurrence, work } from './workspace';

/** Two people who tick within this time, without naming the occurrence, mean the same one. */
const SAME_TICK = 10 * SECOND;
const RECENT_TICKS = 100;

/** How far a change of `finished` reaches. It falls short only where a request states each item's own tick. */
export interface Reach {
  /** Ticking an item ticks its sub-items. */
  down: boolean;
  /** Unticking an item unticks those above it. */
  up: boolean;
}

export const WHOLE_FAMILY: Reach = { down: true, up: true };

function asStored(text: string, { due }: Item, { zone }: Doer): string {
  return formatDue(parseDue(text, undefined, due?.timeZone ?? zone));
}

function occurrenceNamed(text: string, item: Item, doer: Doer): string {
  try {
    return asStored(text, item, doer);
  } catch (error) {
    throw isRefusal(error) ? nested('/occurrence', new Refusal('invalid', error.reason)) : error;
  }
}

/** Whether a tick of a repeating item repeats one that was already counted. */
export function* isRepeatedTick(item: Item, changes: ItemChanges, doer: Doer): Ruling<boolean> {
  if (!changes.finished || !item.repeat || !item.due) return false;
  const current = formatDue(item.due);
  if (changes.occurrence !== undefined) return occurrenceNamed(changes.occurrence, item, doer) !== current;
  if (changes.due) {
    const named = asStored(changes.due, item, doer);
    return (
      named !== current && (yield* work.completions(item, RECENT_TICKS)).some(({ due }) => formatDue(due) === named)
    );
  }
  const [last] = yield* work.completions(item, 1);
  const grace = last?.userId === doer.userId ? 0 : SAME_TICK;
  return last !== undefined && last.at.getTime() > doer.now.getTime() - grace;
}

export function ticksOf(items: Pick<Relative, 'id' | 'finished' | 'finishedAt' | 'finishedById'>[]): PastTick[] {
  const finished = items.filter((item) => item.finished);
  return finished.map(({ id, finishedAt, finishedById }) => ({ id, at: finishedAt?.getTime(), by: finishedById }));
}

/** A repeating item moves on to its next date, with its sub-items unticked, until its series is over. */
export function* tick(item: Item, doer: Doer, reach: Reach): Ruling {
  const { id, checklistId, due, repeat, series } = item;
  const below = reach.down || repeat ? (yield* descendants(item)).flat() : [];
  yield* work.record(checklistId, 'ticked', item);
  if (due && repeat) {
    const ticks = ticksOf(below);
    yield* work.addCompletion(item, { due, series, ticks });
    const next = advance({
      due,
      repeat,
      series: series ?? { start: due, done: 0 },
      now: doer.now,
      accountZone: doer.zone,
    });
    if (next) {
      yield* work.rewrite(item, { ...item, ...next });
      return yield* work.setFinished(checklistId, idsOf(ticks), false);
    }
  }
  yield* work.setFinished(checklistId, [id, ...(reach.down ? idsOf(below) : [])], true);
}

/** Unticking the end of a series takes back its completion, which a new tick would otherwise record twice. */
function* reopenSeries(item: Item): Ruling {
  const [last] = item.repeat ? yield* work.completions(item, 1) : [];
  if (last && item.due && formatDue(last.due) === formatDue(item.due)) yield* work.removeCompletion(item);
}

function* reopenAbove({ checklistId, parentId }: Item): Ruling {
  const finished = (yield* lineage(checklistId, parentId)).filter((parent) => parent.finished);
  for (const { uid } of finished) yield* reopenSeries(yield* liveItem(uid, 'tick'));
  yield* work.setFinished(checklistId, idsOf(finished), false);
}

export function* untick(item: Item, reach: Reach): Ruling {
  yield* work.record(item.checklistId, 'unticked', item);
  yield* reopenSeries(item);
  yield* work.setFinished(item.checklistId, [item.id], false);
  if (reach.up) yield* reopenAbove(item);
}

/** The sub-items that were ticked by the item's own tick are known by having its time. */
function* reopenBelow(item: Item): Ruling {
  const time = item.finishedAt?.getTime();
  const below = time === undefined ? [] : (yield* descendants(item)).flat();
  const together = below.filter(({ finishedAt }) => finishedAt?.getTime() === time);
  yield* work.setFinished(item.checklistId, idsOf(together), false);
}

function* takeBack(item: Item, { due, series, ticks }: TickedOccurrence): Ruling {
  const { id, checklistId } = item;
  yield* work.removeCompletion(item);
  yield* work.rewrite(item, { ...item, due, series: item.repeat && series });
  if (item.finished) {
    yield* reopenBelow(item);
    yield* work.setFinished(checklistId, [id], false);
  }
  yield* work.restoreTicks(checklistId, ticks);
  yield* work.record(checklistId, 'unticked', item);
}

/** The item returns to the date of its last completion, and its sub-items to their ticks. */
export function* undoCompletion(ref: Ref): Ruling<Item> {
  const item = yield* liveItem(ref, 'tick');
  const [last] = yield* work.completions(item, 1);
  if (!last) throw new Refusal('conflict', 'Items.noCompletionToUndo');
  yield* takeBack(item, last);
  return yield* work.reread(item);
}

/**
 * Leaves the item and its sub-items as they were before the doer's tick. If that no longer stands, or someone else's came
 * first, nothing changes.
 */
export function* undoTick(ref: Ref, occurrence: string | undefined, doer: Doer): Ruling<Item> {
  const item = yield* liveItem(ref, 'tick');
  const isNamed = ({ due }: TickedOccurrence): boolean =>
    occurrence !== undefined && formatDue(due) === occurrenceNamed(occurrence, { ...item, due }, doer);
  const [last, ...earlier] = occurrence === undefined ? [] : yield* work.completions(item, RECENT_TICKS);
  if (earlier.some(isNamed) && !(last && isNamed(last))) throw new Refusal('conflict', 'Items.tickedSince');
  if (last && isNamed(last)) {
    if (last.userId === doer.userId) yield* takeBack(item, last);
  } else if (item.finished && item.finishedById === doer.userId) {
    yield* reopenBelow(item);
    yield* untick(item, { down: false, up: false });
  } else if (!item.finished && item.repeat && occurrence === undefined) throw invalid('/occurrence', 'Value.required');
  return yield* work.reread(item);
}
