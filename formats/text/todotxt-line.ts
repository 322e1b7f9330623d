import type { DraftItem, DraftValue } from '@/formats/draft';
import { everyRule, instantOf, wallClock, WEEKDAYS_RULE } from '@/formats/moments';
import type { Warn } from '@/formats/warnings';
import type { Repeat } from '@/lib/dates/types';
import { LIMITS } from '@/lib/limits';
import { t } from '@/lib/messages';
import { readDuration, spellDuration } from '@/rules/items/duration';
import type { FieldName, SetFields } from '@/rules/items/fields';

const DAY = String.raw`(\d{4}-\d\d-\d\d)\s+`;
export const LINE_START = new RegExp(String.raw`^(?:(x)\s+(?:${DAY})?)?(?:\(([A-Z])\)\s+)?(?:${DAY})?`);
/** `+1` and `@10:30` are more likely a sum and a time. */
export const TAG = /^[+@](?![\d\p{P}\p{S}]*$)\S+$/u;
const FREQUENCIES: Record<string, string> = { d: 'DAILY', w: 'WEEKLY', m: 'MONTHLY', y: 'YEARLY' };

export interface Task {
  fields: Omit<DraftItem, 'children'>;
  project?: string;
  /** topydo's `id:` and `p:`. */
  key?: string;
  parentKey?: string;
}

function readRec(value: string): Repeat | undefined {
  const [, strict, count, unit = ''] = /^(\+?)([1-9]\d{0,3})?([dwmyb])$/.exec(value) ?? [];
  const [frequency, interval, from] = [FREQUENCIES[unit], Number(count ?? 1), strict ? 'due' : 'completion'] as const;
  if (frequency) return { rule: everyRule(frequency, interval), from };
  if (unit === 'b' && interval === 1) return { rule: WEEKDAYS_RULE, from };
  return unit === 'b' && interval % 5 === 0 ? { rule: everyRule('WEEKLY', interval / 5), from } : undefined;
}

/** `rec:` where it can say the rule. Otherwise `rrule:`, which other apps show as text. */
function writeRepeat({ rule, from }: Repeat): string {
  const [, frequency = '', interval = '1'] =
    /^FREQ=(DAILY|WEEKLY|MONTHLY|YEARLY)(?:;INTERVAL=(\d{1,4}))?$/.exec(rule) ?? [];
  const unit = rule === WEEKDAYS_RULE ? 'b' : frequency.charAt(0).toLowerCase();
  const strict = from === 'due' ? '+' : '';
  return unit ? `rec:${strict}${interval}${unit}` : `rrule:${strict}${rule}`;
}

function rankOf(letter: string, warn: Warn): number {
  if (letter > 'C') warn(t('Warning.lowPriority'));
  return Math.min(3, letter.charCodeAt(0) - 64);
}

export const letterOf = (priority: number): string => 'ABC'.charAt(priority - 1);

export const asTag = (sign: string, name: string): string => sign + name.replace(/\s+/g, '_');

/** One `key:value` of a line. */
interface Pair {
  key: string;
  value: string;
  /** What the line has said before it. */
  found: SetFields;
  /** Whether only other pairs follow it. */
  trailing: boolean;
  warn: Warn;
}

function orWarn<Value>(result: Value | undefined, { key, warn }: Pair): Value | undefined {
  if (result === undefined) warn(t('Warning.unreadTag', { key }));
  return result;
}

interface Words<Value> {
  write: (item: DraftItem) => string | undefined;
  /** Undefined leaves the pair in the text. */
  read?: (pair: Pair) => Value;
}

/** What follows an item's text and its list, in order. Null is for what todo.txt cannot hold. */
const AFTER_TEXT: { [Name in Exclude<FieldName, 'text'>]: Words<DraftValue<Name>> | null } = {
  labels: { write: ({ labels }) => labels?.map((label) => asTag('@', label)).join(' ') },
  due: {
    write: ({ due }) => due && `due:${due.date}`,
    read(pair) {
      if (pair.key !== 'due' || pair.found.due) return undefined;
      return orWarn(/^[\d-]{10}$/.test(pair.value) ? wallClock(pair.value) : undefined, pair);
    },
  },
  repeat: {
    write: ({ repeat }) => repeat && writeRepeat(repeat),
    read(pair) {
      const { key, value, found } = pair;
      if (found.repeat) return undefined;
      if (key === 'rrule')
        return { rule: value.replace(/^\+/, ''), from: value.startsWith('+') ? 'due' : 'completion' };
      return key === 'rec' ? orWarn(readRec(value), pair) : undefined;
    },
  },
  // An open item has it in front, as (A).
  priority: {
    write: ({ finished, priority }) => (finished && priority ? `pri:${letterOf(priority)}` : undefined),
    read: ({ key, value, warn }) => (key === 'pri' && /^[A-Z]$/.test(value) ? rankOf(value, warn) : undefined),
  },
  // No convention has this key, so anywhere but at the end of the line it is one of someone's words.
  duration: {
    write: ({ duration }) => (duration ? `dur:${spellDuration(duration, '')}` : undefined),
    read: ({ key, value, found, trailing }) =>
      (key === 'dur' && trailing && !found.duration && readDuration(value)) || undefined,
  },
  notes: null,
  reminders: null,
};

const HELD = Object.entries(AFTER_TEXT);
const PAIR = /^([a-z]+):(\S+)$/;

export const wordsAfterText = (item: DraftItem): (string | undefined)[] => HELD.map(([, words]) => words?.write(item));

/** Takes a known `key:value` into the task. Any other word is text. */
function takePair(word: string, trailing: boolean, task: Task, warn: Warn): boolean {
  const [, key, value = ''] = PAIR.exec(word) ?? [];
  if (!key) return false;
  for (const [name, words] of HELD) {
    const read = words?.read?.({ key, value, found: task.fields, trailing, warn });
    if (read === undefined) continue;
    Object.assign(task.fields, { [name]: read });
    return true;
  }
  if (key === 'id' && !task.key) task.key = value;
  else if (key === 'p' && !task.parentKey) task.parentKey = value;
  else return false;
  return true;
}

export function readTask(line: string, timeZone: string, warn: Warn): Task {
  const [start = '', done, doneOn, letter, madeOn] = LINE_START.exec(line) ?? [];
  const instant = (date: string | undefined): Date | undefined => {
    const day = date ? wallClock(date) : undefined;
    if (date && !day) warn(t('Warning.noSuchDay', { date }));
    return day && instantOf(day, timeZone);
  };
  const priority = letter ? rankOf(letter, warn) : undefined;
  const task: Task = {
    fields: { text: '', finished: Boolean(done), finishedAt: instant(doneOn), createdAt: instant(madeOn), priority },
  };

  const all = line.slice(start.length).split(/\s+/, LIMITS.notesLength);
  const lastWord = Math.max(
    0,
    all.findLastIndex((word) => !PAIR.test(word)),
  );
  const words = all.filter((word, at) => !takePair(word, at > lastWord, task, warn));
  const tags = words.filter((word) => TAG.test(word));
  const project = tags.find((tag) => tag.startsWith('+'));
  // A tag inside the sentence, as in "Call @mum about it", is one of its words too.
  const isWord = (word: string): boolean => !TAG.test(word);
  const sentence = words.some(isWord) ? words.slice(words.findIndex(isWord), words.findLastIndex(isWord) + 1) : words;
  task.fields.text = sentence.join(' ');
  task.fields.labels = tags.filter((tag) => tag !== project).map((tag) => tag.slice(1));
  return { project: project?.slice(1), ...task };
}
