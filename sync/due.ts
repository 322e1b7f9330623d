import { formatDue, parseDue } from '@/lib/dates/due';
import type { Due, Repeat, Series } from '@/lib/dates/types';
import type { HeldItem } from './types';

const parsed = new WeakMap<HeldItem, Due>();

export function dueOf(item: HeldItem): Due | undefined {
  if (item.due === undefined) return undefined;
  const due = parsed.get(item) ?? parseDue(item.due, item.timeZone, 'UTC');
  parsed.set(item, due);
  return due;
}

export function repeatOf({ repeat, repeatFrom = 'due' }: HeldItem): Repeat | undefined {
  return repeat === undefined ? undefined : { rule: repeat, from: repeatFrom };
}

export function seriesOf({ meta: { series }, timeZone = 'UTC' }: HeldItem): Series | undefined {
  return series && { start: parseDue(series.start, undefined, timeZone), done: series.done };
}

export function dueFields(due: Due | undefined): { due: string | null; timeZone: string | null } {
  return { due: due ? formatDue(due) : null, timeZone: due?.timeZone ?? null };
}

export function repeatFields(repeat: Repeat | undefined): { repeat: string | null; repeatFrom: 'completion' | null } {
  return { repeat: repeat?.rule ?? null, repeatFrom: repeat?.from === 'completion' ? 'completion' : null };
}
