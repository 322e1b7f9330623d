import { isDeepStrictEqual } from 'node:util';
import { IN_TODO } from '@/formats/ical/fields';
import type { Todo } from '@/formats/ical/todo';
import { instantOf } from '@/formats/moments';
import { fitItem, tidyItem } from '@/formats/tidy';
import { formatDue } from '@/lib/dates/due';
import { readRule, type Rule } from '@/lib/dates/rule';
import type { Due } from '@/lib/dates/types';
import { BLANK, FIELD_NAMES, type FieldName, type FieldsPatch, toPatch } from '@/rules/items/fields';
import type { ItemChanges } from '@/rules/items/item';

export const NO_TODO: Todo = { text: '', finished: false };

/** Whatever their zones: many clients send every time back in UTC. */
export function sameMoment(a: Due | null | undefined, b: Due | null | undefined): boolean {
  if (!a || !b) return !a && !b;
  return !a.time === !b.time && instantOf(a, 'UTC').getTime() === instantOf(b, 'UTC').getTime();
}

/** Clients write a rule's parts in their own order, and add the ones that go without saying. */
export function ruleOf({ repeat }: Todo): Rule | undefined {
  return repeat && readRule(repeat.rule);
}

export function dueChange(due: Due | undefined): Pick<FieldsPatch, 'due' | 'timeZone'> {
  return { due: due ? formatDue(due) : null, timeZone: due?.timeZone };
}

/** Those that compare as they stand, in whatever order a client lists their values. */
const PLAIN = FIELD_NAMES.filter((name) => name !== 'due' && name !== 'repeat');
const unordered = (value: unknown): unknown => (Array.isArray(value) ? new Set(value) : value);

/**
 * What a client changed, by comparing what it sent with what it was served, read the same way. So a field that
 * iCalendar cannot carry exactly is not worn down by a PUT that changes another.
 */
export function differences(served: Todo, sent: Todo): FieldsPatch {
  const fit = (todo: Todo): Todo => fitItem(tidyItem(todo), () => undefined);
  const [before, after] = [served === NO_TODO ? served : fit(served), fit(sent)];
  // What is never served, such as reminders with no due date, is never cleared.
  const changed = (name: FieldName): boolean =>
    !isDeepStrictEqual(unordered(before[name]), unordered(after[name])) &&
    !(IN_TODO[name]?.extension && after[name] === undefined);
  return {
    ...toPatch(Object.fromEntries(PLAIN.filter(changed).map((name) => [name, after[name] ?? BLANK[name]]))),
    ...(!sameMoment(before.due, after.due) && dueChange(after.due)),
    ...((!after.due || !isDeepStrictEqual(ruleOf(before), ruleOf(after))) && { repeat: after.repeat?.rule ?? null }),
    // Our own property: a client that drops it has not changed it.
    ...(after.repeat?.from === 'completion' && { repeatFrom: 'completion' }),
  };
}

/**
 * What a PUT does to an item that is `held`. A kept line may have come to read as a field that the item lacks, as an
 * alarm does once there is a due date. It would be in neither the differences nor the new kept lines, so it moves over.
 */
export function changesBy(held: Todo, served: Todo, sent: Todo): ItemChanges {
  const outgrown = PLAIN.filter((name) => held[name] === undefined && served[name] !== undefined);
  const moved = outgrown.map((name) => [name, served[name]] as const);
  const changes: ItemChanges = { ...toPatch(Object.fromEntries(moved)), ...differences(served, sent) };
  if (sent.kept !== served.kept || outgrown.length > 0) changes.dav = { davExtra: sent.kept ?? null };
  return changes;
}
