import { breathe } from '@/formats/breathe';
import type { DraftChecklist } from '@/formats/draft';
import { nextDue } from '@/formats/moments';
import type { Reading } from '@/formats/reading';
import { Leftovers } from '@/formats/tidy';
import { type Linked, ListsByTitle, nest } from '@/formats/tree';
import { t } from '@/lib/messages';
import { type Component, parseCalendars, parseContents, textOf, unescapeText } from './content';
import { NOTED } from './fields';
import { readTodos } from './read-todo';
import { LIST, type Todo } from './todo';

/** These say nothing about the task itself. */
const HOUSEKEEPING = /^(SEQUENCE|CLASS|PRIORITY|DUE|X-TICKLIST-.*|X-MOZ-.*)$/;

/** Thunderbird ticks off an occurrence with an override, and leaves the master at the first date. */
function pastDoneOccurrences(todo: Todo): Pick<Todo, 'due' | 'finished'> {
  let { due } = todo;
  const done = new Set(todo.doneOccurrences?.map(({ date }) => date));
  while (due && todo.repeat && done.delete(due.date)) {
    const next = nextDue(due, todo.repeat);
    if (!next) return { due, finished: true };
    due = next;
  }
  return { due, finished: todo.finished };
}

function link(todo: Todo, kept: Component, reading: Reading): Linked {
  const warn = reading.at(t('Place.line', { number: todo.line ?? 0 }));
  const leftovers = new Leftovers(warn);
  for (const { name, value } of kept.properties) {
    const label = NOTED.get(name);
    if (label)
      leftovers.add(t(label), unescapeText(value).replace(/^(\d{4})(\d\d)(\d\d)(?:T(\d\d)(\d\d)\d\d)?/, spaced));
    else if (!HOUSEKEEPING.test(name)) warn(t('Warning.unknownProperty', { name: name.slice(0, 60) }));
  }
  if (kept.components.length > 0) warn(t('Warning.alarm'));
  const fields = { ...todo, notes: leftovers.after(todo.notes), ...pastDoneOccurrences(todo) };
  return { item: reading.item(fields, warn), key: todo.uid, parentKey: todo.parentUid, warn };
}

function spaced(_whole: string, year: string, month: string, day: string, hour?: string, minute?: string): string {
  return `${year}-${month}-${day}${hour ? ` ${hour}:${minute}` : ''}`;
}

export async function readIcs(text: string, reading: Reading): Promise<DraftChecklist[]> {
  const lists = new ListsByTitle<Linked & { order: number }>(reading);
  const warn = (message: string, line?: number): void =>
    line ? reading.at(t('Place.line', { number: line }))(message) : reading.warnings.add(message);

  for (const calendar of await parseCalendars(text)) {
    for (const { name, line } of calendar.components) {
      if (name === 'VTODO' || name === 'VTIMEZONE') continue;
      warn(t('Warning.notATask', { kind: name }), line);
    }
    const title = textOf(calendar, 'X-WR-CALNAME') ?? textOf(calendar, 'NAME');
    const color = /^#[\da-f]{6}/i.exec(textOf(calendar, 'X-APPLE-CALENDAR-COLOR') ?? '')?.[0].toLowerCase();
    for (const todo of await readTodos(calendar, { timeZone: reading.options.timeZone, warn })) {
      const kept = parseContents(todo.kept ?? '');
      const linked = { order: todo.sortOrder ?? Number.MAX_VALUE, ...link(todo, kept, reading) };
      lists.add(textOf(kept, LIST) ?? title, linked).color ??= color;
      await breathe();
    }
  }
  return lists.nested((linked) => nest(linked.sort((a, b) => a.order - b.order)));
}
