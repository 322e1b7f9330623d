import { field } from '@/app/_lib/forms';
import type { FormValues } from '@/components/detail/item-form';
import { readRepeat } from '@/components/pickers/repeat-choices';
import { type UserActor, zoneOf } from '@/core/actor';
import type { Item, ItemChanges } from '@/rules/items/item';
import { parseId } from '@/rules/refs';
import { today } from '@/lib/dates/due';
import { describeRepeat } from '@/lib/dates/repeat-words';
import { invalid } from '@/lib/errors';

export function formValuesOf(item: Item, actor: UserActor): FormValues {
  const { due, repeat } = item;
  return {
    itemText: item.text,
    notes: item.notes ?? '',
    due: due?.date ?? '',
    time: due?.time?.slice(0, 5) ?? '',
    timeZone: due?.timeZone ?? zoneOf(actor),
    repeat: repeat ? describeRepeat(repeat, due) : '',
    priority: String(item.priority ?? ''),
    labels: item.labels.join(', '),
    assignee: String(item.assigneeId ?? ''),
    checklist: String(item.checklistId),
    reminders: item.reminders.toSorted().join(),
  };
}

function shownValues(data: FormData): Partial<FormValues> {
  try {
    return { ...(JSON.parse(field(data, 'was')) as Partial<FormValues>) };
  } catch {
    throw invalid('/was', 'The form is incomplete. Reload the page and try again.');
  }
}

function repeatChanges(text: string, actor: UserActor): ItemChanges {
  if (text.trim() === '') return { repeat: null, repeatFrom: null };
  const repeat = readRepeat(text, { today: today(zoneOf(actor)), locale: actor.locale ?? 'en' });
  if (!repeat) throw invalid('/repeat', 'That repeat was not understood. Try “every 3 days” or “every other Monday”.');
  return { repeat: repeat.rule, repeatFrom: repeat.from };
}

function dueChanges(date: string, time: string, timeZone: string): ItemChanges {
  if (time && !date) throw invalid('/due', 'A time needs a date.');
  return time ? { due: `${date}T${time}`, timeZone: timeZone.trim() || null } : { due: date || null, timeZone: null };
}

/** Only the fields that differ from what the form first showed, so that others' changes meanwhile are kept. */
export function changesIn(data: FormData, actor: UserActor): ItemChanges {
  const was = shownValues(data);
  const reminders = data.getAll('reminders').map(Number);
  const text = (name: keyof FormValues): string =>
    name === 'reminders' ? reminders.toSorted().join() : field(data, name);
  const changed = (...names: (keyof FormValues)[]): boolean => names.some((name) => text(name) !== was[name]);
  const number = (name: keyof FormValues): number | null => (text(name) === '' ? null : parseId(text(name)));
  const labels = text('labels')
    .split(',')
    .map((label) => label.trim().replace(/^#/, ''));
  return {
    ...(changed('itemText') && { itemText: text('itemText').trim() }),
    ...(changed('notes') && { notes: text('notes') }),
    ...(changed('due', 'time', 'timeZone') && dueChanges(text('due'), text('time'), text('timeZone'))),
    ...(changed('repeat') && repeatChanges(text('repeat'), actor)),
    ...(changed('priority') && { priority: number('priority') }),
    ...(changed('labels') && { labels: labels.filter(Boolean) }),
    ...(changed('assignee') && { assignee: number('assignee') }),
    ...(changed('checklist') && { checklist: parseId(text('checklist')) }),
    ...(changed('reminders') && { reminders }),
  };
}
