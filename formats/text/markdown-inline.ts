import { type DraftItem, type DraftValue, gatherFields } from '@/formats/draft';
import type { Phrases } from '@/formats/phrases';
import { readSpelledDate, readSpelledInstant, spellDue } from '@/formats/spelled-dates';
import { readRank, readReminders } from '@/formats/spellings';
import type { Leftovers } from '@/formats/tidy';
import { readDuration, spellDuration } from '@/rules/items/duration';
import type { FieldName, SetFields } from '@/rules/items/fields';

// An item's fields follow its text in the way of Obsidian Tasks, the one convention that Markdown has for them:
// `#label [due:: 2030-03-09]`. Its emoji spelling is read too.

const PRIORITIES = ['high', 'medium', 'low'];
const PRIORITY_SIGNS: Record<string, string> = { '🔺': 'high', '⏫': 'high', '🔼': 'medium', '🔽': 'low', '⏬': 'low' };
const SIGNS: Record<string, string> = {
  '📅': 'due',
  '✅': 'completion',
  '➕': 'created',
  '⏳': 'scheduled',
  '🛫': 'start',
};
const TAG = String.raw`(?=[\d_/-]*\p{L})[\p{L}\p{M}\p{N}_/-]+`;
const IS_TAG = new RegExp(`^${TAG}$`, 'u');
const LAST_FIELD = new RegExp(
  String.raw`\s(?:#(?<tag>${TAG})|\[(?<name>\w+):: ?(?<value>(?:\\.|[^\\[\]])*)\]|(?<sign>[📅✅➕⏳🛫])\uFE0F? ?(?<date>\d{4}-\d\d-\d\d)|(?<rank>[🔺⏫🔼🔽⏬])\uFE0F?|🔁 ?(?<every>every [\w ,]+))$`,
  'u',
);
const LONGEST_FIELD = 700;

export function escapeInline(text: string): string {
  return text
    .replace(/[\\`*_[\]<>#&~|]/g, '\\$&')
    .replace(/[📅✅➕⏳🛫🔺⏫🔼🔽⏬🔁\r\n]/gu, (sign) => `&#${sign.codePointAt(0)};`);
}

export function unescapeInline(text: string): string {
  return text.replace(
    /\\([!-/:-@[-`{-~])|&#(\d{1,6});/g,
    (_, mark?: string, code?: string) => mark ?? String.fromCodePoint(Number(code)),
  );
}

interface Context extends Partial<SetFields> {
  timeZone: string;
  phrases: Phrases;
}

/** A field that is written as `[name:: value]`. What reads as undefined goes to the notes, and null is none. */
interface Bracketed<Value> {
  write: (item: DraftItem) => string | undefined;
  read: (value: string, context: Context) => Value | null;
}

/** The others are the line's own words, its tags, and the quotation below it. Null is for what Markdown cannot hold. */
type BracketedName = Exclude<FieldName, 'text' | 'labels' | 'notes'>;

const BRACKETED: { [Name in BracketedName]: Bracketed<DraftValue<Name>> | null } = {
  priority: { write: ({ priority }) => (priority ? PRIORITIES[priority - 1] : undefined), read: readRank },
  due: {
    write: ({ due }) => due && `${spellDue(due)} ${due.timeZone ?? ''}`.trim(),
    read: (value, { timeZone }) => readSpelledDate(value, timeZone),
  },
  repeat: {
    write: ({ repeat }) => repeat && repeat.rule + (repeat.from === 'completion' ? ' when done' : ''),
    read: (value, { phrases, due }) => phrases.repeat(value, due),
  },
  reminders: { write: ({ reminders }) => reminders?.join(', '), read: readReminders },
  duration: {
    write: ({ duration }) => (duration ? spellDuration(duration) : undefined),
    read: (value) => readDuration(value),
  },
};

const HELD = new Map<string, Bracketed<DraftValue<FieldName>> | null>(Object.entries(BRACKETED));

export function writeInline(item: DraftItem): string {
  const field = (name: string, value: string | undefined): string[] => (value ? [`[${name}:: ${value}]`] : []);
  return [
    escapeInline(item.text),
    ...(item.labels ?? []).flatMap((label) => (IS_TAG.test(label) ? `#${label}` : field('label', escapeInline(label)))),
    ...[...HELD].flatMap(([name, held]) => field(name, held?.write(item))),
  ].join(' ');
}

function splitFields(line: string): { text: string; fields: [name: string, value: string][] } {
  const fields: [string, string][] = [];
  let text = line.trimEnd();
  for (let match; fields.length < 100 && (match = LAST_FIELD.exec(text.slice(-LONGEST_FIELD)));) {
    const { tag, name, value = '', sign, date = '', rank, every = '' } = match.groups ?? {};
    if (tag) fields.unshift(['label', tag]);
    else if (name) fields.unshift([name.toLowerCase(), unescapeInline(value)]);
    else if (sign) fields.unshift([SIGNS[sign] ?? sign, date]);
    else fields.unshift(rank ? ['priority', PRIORITY_SIGNS[rank] ?? rank] : ['repeat', every]);
    text = text.slice(0, -match[0].length).trimEnd();
  }
  return { text: unescapeInline(text), fields };
}

const isRead = (name: string): boolean => Boolean(HELD.get(name)) || ['label', 'created', 'completion'].includes(name);

export function readInline(
  line: string,
  timeZone: string,
  phrases: Phrases,
  leftovers: Leftovers,
): Omit<DraftItem, 'children' | 'finished'> {
  const { text, fields } = splitFields(line);
  if (fields.length === 0) return { text };
  const read = <T>(name: string, reader: (value: string) => T | undefined): T | undefined =>
    leftovers.read(name, fields.find(([key]) => key === name)?.[1], reader);
  fields.forEach(([name, value], at) => {
    const again = name !== 'label' && fields.findIndex(([other]) => other === name) < at;
    if (again || !isRead(name)) leftovers.add(name, value);
  });
  const bracketed = gatherFields((name, found) => {
    const held = HELD.get(name);
    return (held && read(name, (value) => held.read(value, { timeZone, phrases, ...found }))) ?? undefined;
  });
  return Object.assign(bracketed, {
    text,
    labels: fields.flatMap(([name, value]) => (name === 'label' ? value : [])),
    createdAt: read('created', (value) => readSpelledInstant(value, timeZone)),
    finishedAt: read('completion', (value) => readSpelledInstant(value, timeZone)),
  });
}
