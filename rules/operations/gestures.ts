// What a person's gesture asks for, as the change that the site sends with or without script.
import { addDays, daysBetween } from '@/lib/dates/calendar';
import { dayOf, withDate } from '@/lib/dates/due';
import type { CalendarDate, Due } from '@/lib/dates/types';
import { type FieldsPatch, toPatch } from '@/rules/items/fields';
import type { Ref } from '@/rules/refs';
import { lineage, liveItem } from './finding';
import type { WantedPlace } from './moving';
import { type Ruling, work } from './workspace';

export const STEPS = ['up', 'down', 'in', 'out'] as const;
export type Step = (typeof STEPS)[number];

/**
 * Where one step takes an item, or undefined when it can go no further that way. At the top level, finished items are
 * shown apart, and so are stepped over.
 */
export function* placeAfterStep(ref: Ref, step: Step): Ruling<WantedPlace | undefined> {
  const { checklistId, parentId, position, finished } = yield* liveItem(ref, 'edit');
  const [parent = null, grandparent = null] = (yield* lineage(checklistId, parentId)).map(({ uid }) => uid);
  if (step === 'out') return parent === null ? undefined : { parent: grandparent, after: parent };

  const side = step === 'down' ? { after: position } : { before: position };
  const shown = { live: true, finished: parentId === null ? finished : undefined };
  const [near, far] = yield* work.siblings(checklistId, parentId, { ...side, ...shown, take: 2 });
  if (!near) return undefined;
  return step === 'in' ? { parent: near.uid } : { parent, after: step === 'up' ? (far?.uid ?? null) : near.uid };
}

/** The same time of day, on the day that someone in `viewerZone` calls `day`. */
export function movedToDay(due: Due | null | undefined, day: CalendarDate, viewerZone: string): Due {
  return due ? withDate(due, addDays(due.date, daysBetween(dayOf(due, viewerZone), day))) : { date: day };
}

/** Taking the date away takes the repeat too, which cannot be without one. */
export function dating(due: Due | undefined): FieldsPatch {
  return toPatch(due ? { due } : { due: null, repeat: null });
}

/** What a quick add line says wins over the day that its page would give it, and its labels join the page's. */
export function overDefaults<Defaults extends FieldsPatch, Line extends FieldsPatch>(
  defaults: Defaults,
  line: Line,
): Defaults & Line {
  const labels = [...(defaults.labels ?? []), ...(line.labels ?? [])];
  return { ...defaults, ...line, labels: labels.length > 0 ? labels : undefined };
}
