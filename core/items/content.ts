import { isDeepStrictEqual } from 'node:util';
import * as values from '@/core/values';
import { formatDue, parseDue, today } from '@/lib/dates/due';
import { checkRule, firstOccurrence } from '@/lib/dates/repeat';
import type { Due } from '@/lib/dates/types';
import { invalid } from '@/lib/errors';
import { fold } from '@/rules/fold';
import type { ContentChanges, ItemContent } from '@/rules/items/item';

export const BLANK: ItemContent = {
  text: '',
  notes: null,
  due: null,
  repeat: null,
  series: null,
  priority: null,
  labels: [],
  reminders: [],
};

function sameDue(a: Due | null, b: Due | null): boolean {
  return a?.timeZone === b?.timeZone && (a && formatDue(a)) === (b && formatDue(b));
}

export function checkContent(
  content: Pick<ContentChanges, 'text' | 'notes' | 'priority' | 'labels' | 'reminders'>,
): void {
  values.check({
    itemText: [values.itemText, content.text],
    notes: [values.notes, content.notes],
    priority: [values.priority, content.priority],
    labels: [values.labels, content.labels],
    reminders: [values.reminders, content.reminders],
  });
}

export function uniqueLabels(labels: string[]): string[] {
  const trimmed = labels.map((label) => label.trim());
  const keys = trimmed.map(fold);
  return trimmed.filter((label, index) => keys.indexOf(fold(label)) === index);
}

function changedDue(current: Due | null, { due, timeZone }: ContentChanges, accountZone: string): Due | null {
  if (due === undefined && timeZone === undefined) return current;
  const text = due === undefined ? current && formatDue(current) : due;
  if (text !== null) {
    const fallback = timeZone === undefined ? (current?.timeZone ?? accountZone) : accountZone;
    return parseDue(text, timeZone ?? undefined, fallback);
  }
  if (timeZone) throw invalid('/timeZone', 'A time zone needs a due date with a time.');
  return null;
}

function changedSchedule(
  current: ItemContent,
  changes: ContentChanges,
  accountZone: string,
): Pick<ItemContent, 'due' | 'repeat' | 'series'> {
  const given = changedDue(current.due, changes, accountZone);
  const wanted = changes.repeat === undefined ? current.repeat?.rule : changes.repeat;
  if (wanted == null) {
    if (changes.repeatFrom === 'completion') throw invalid('/repeatFrom', 'repeatFrom needs a repeat.');
    return { due: given, repeat: null, series: null };
  }
  if (!given && changes.repeat === undefined)
    throw invalid('/due', 'A repeating item needs a due date. Clear its repeat too.');

  const start = given ?? { date: today(accountZone) };
  const sameRule = wanted === current.repeat?.rule;
  const sameStart = sameDue(given, current.due);
  const rule = sameRule && sameStart ? wanted : checkRule(wanted, start);
  const due = given ?? { date: firstOccurrence(rule, start.date) };
  const from = changes.repeatFrom === undefined ? (current.repeat?.from ?? 'due') : (changes.repeatFrom ?? 'due');
  // A new rule starts a new series. A new date moves the series, which keeps its count.
  const series =
    sameRule && current.series ? { ...current.series, start: sameStart ? current.series.start : due } : null;
  return { due, repeat: { rule, from }, series };
}

/** The content after `changes`, checked. */
export function changedContent(current: ItemContent, changes: ContentChanges, accountZone: string): ItemContent {
  checkContent(changes);
  return {
    text: changes.text ?? current.text,
    notes: changes.notes === undefined ? current.notes : changes.notes || null,
    ...changedSchedule(current, changes, accountZone),
    priority: changes.priority === undefined ? current.priority : changes.priority,
    labels: changes.labels === undefined ? current.labels : uniqueLabels(changes.labels ?? []),
    reminders: changes.reminders === undefined ? current.reminders : [...new Set(changes.reminders)],
  };
}

export function differingFields(a: ItemContent, b: ItemContent): (keyof ItemContent)[] {
  const fields = ['text', 'notes', 'due', 'repeat', 'priority', 'labels', 'reminders'] as const;
  return fields.filter((field) => (field === 'due' ? !sameDue(a.due, b.due) : !isDeepStrictEqual(a[field], b[field])));
}
