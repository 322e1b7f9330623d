import { LIMITS } from '@/lib/limits';
import { msg, t } from '@/lib/messages';
import { type DraftItem, gatherFields } from './draft';
import { quoted } from './lines';
import { repeatOf } from './moments';
import type { Warn } from './warnings';

type Untidy = Omit<DraftItem, 'children'>;

const NOTES_CUT = msg('Warning.notesCut', { max: LIMITS.notesLength });
const TERMINAL_COLOURS = new RegExp(`${String.fromCharCode(27)}\\[[\\d;]*m`, 'g');

export const storable = (text: string): string => text.replaceAll('\0', '').toWellFormed();

/** Drops what a terminal or a fixed-width export leaves in text. */
export const withoutNoise = (text: string): string => text.replace(TERMINAL_COLOURS, '').replaceAll('\0', '');

function plain(text: string): string {
  // What is far too long to keep is not worth tidying.
  const lines = withoutNoise(cut(text, LIMITS.notesLength * 2))
    .replace(/\r\n?/g, '\n')
    .replaceAll('\u00A0', ' ');
  return lines
    .replace(/[^\P{Cc}\t\n]|\uFEFF/gu, '')
    .normalize()
    .trim();
}

const oneLine = (text: string): string => plain(text).replace(/\s+/g, (gap) => (/[\t\n]/.test(gap) ? ' ' : gap));

/** Limits count characters, and an emoji is one. */
export function fits(text: string, length: number): boolean {
  return text.length <= length || (text.length <= length * 2 && [...text].length <= length);
}

function cut(text: string, length: number): string {
  return fits(text, length) ? text : `${[...text.slice(0, length * 2)].slice(0, length - 1).join('')}…`;
}

function joinNotes(...parts: (string | false | undefined)[]): string | undefined {
  return parts.filter((part) => part && part.trim()).join('\n\n') || undefined;
}

/** For notes that turn up after their item was made. */
export function addNotes(item: DraftItem, notes: string, warn: Warn): void {
  if ((item.notes?.length ?? 0) >= LIMITS.notesLength) warn(t(NOTES_CUT));
  else item.notes = fitNotes(joinNotes(item.notes, plain(notes)), warn);
}

function fitNotes(notes: string | undefined, warn: Warn): string | undefined {
  if (!notes) return undefined;
  if (!fits(notes, LIMITS.notesLength)) warn(t(NOTES_CUT));
  return storable(cut(notes, LIMITS.notesLength));
}

export function tidyTitle(title: string, warn: Warn): string {
  const line = storable(oneLine(title)) || t('Noted.untitled');
  if (!fits(line, LIMITS.titleLength)) warn(t('Warning.titleCut', { title: quoted(line), max: LIMITS.titleLength }));
  return cut(line, LIMITS.titleLength);
}

/** Evens out what differs between editors and systems: line ends, stray controls, and how accents are stored. */
export function tidyItem(fields: Untidy): Untidy {
  const { text, notes, labels, ...rest } = fields;
  return {
    text: oneLine(text),
    notes: notes && plain(notes),
    labels: labels?.slice(0, LIMITS.notesLength).map(oneLine),
    ...rest,
  };
}

function fitLabels(labels: string[], spill: (label: string) => void): string[] | undefined {
  const kept = new Map<string, string>();
  for (const label of labels.map((each) =>
    storable(each)
      .replace(/[\r\n]+/g, ' ')
      .trim(),
  )) {
    if (!label || kept.has(label.toLowerCase())) continue;
    if (!fits(label, LIMITS.labelLength) || kept.size === LIMITS.labels) spill(label);
    else kept.set(label.toLowerCase(), label);
  }
  return kept.size > 0 ? [...kept.values()] : undefined;
}

/** Brings an item within Ticklist's limits. What does not fit moves to the notes. */
export function fitItem(fields: Untidy, warn: Warn): DraftItem {
  const { due, finished } = fields;
  const text = storable(fields.text);
  const tooLong = !fits(text, LIMITS.itemTextLength);
  if (tooLong) warn(t('Warning.longText', { max: LIMITS.itemTextLength }));
  if (!text.trim()) warn(t('Warning.untitled', { title: t('Noted.untitled') }));

  const spilled: string[] = [];
  const labels = fitLabels(fields.labels ?? [], (label) => spilled.push(label));
  if (spilled.length > 0) warn(t('Warning.labelsSpilled'));

  const repeat = fields.repeat && repeatOf(fields.repeat, due, warn);
  const leads = [...new Set(fields.reminders)];
  const reminders = due || fields.stored ? leads.slice(0, LIMITS.reminders) : [];
  if (reminders.length < leads.length) warn(t('Warning.remindersDropped'));

  const additions = joinNotes(
    spilled.length > 0 && t('Noted.labelsLine', { labels: spilled.join(', ') }),
    fields.repeat && !repeat && t('Noted.repeatLine', { rule: fields.repeat.rule }),
  );
  const notes = tooLong || additions ? joinNotes(tooLong && text, fields.notes, additions) : fields.notes;
  // Not a spread: V8 is several times slower on one that adds keys.
  return Object.assign(
    gatherFields((name) => fields[name]),
    {
      text: text.trim() ? cut(text, LIMITS.itemTextLength) : t('Noted.untitled'),
      notes: fitNotes(notes, warn),
      labels,
      repeat,
      reminders: reminders.length > 0 ? reminders : undefined,
      finished,
      finishedAt: finished ? fields.finishedAt : undefined,
      createdAt: fields.createdAt,
      stored: fields.stored,
      children: [],
    },
  );
}

/** The values of one item that have no field in Ticklist, on their way to its notes. */
export class Leftovers {
  private readonly lines: string[] = [];
  readonly warn: Warn;

  constructor(warn: Warn) {
    this.warn = warn;
  }

  add(name: string, value: string | undefined): void {
    if (value?.trim()) this.lines.push(`${name}: ${value}`);
  }

  /** Reads a value, and keeps it as text with a warning if that fails. */
  read<T>(name: string, value: string | undefined, read: (value: string) => T | undefined): T | undefined {
    if (!value?.trim()) return undefined;
    const result = read(value.trim());
    if (result !== undefined) return result;
    this.add(name, value);
    this.warn(t('Warning.unreadValue', { value: quoted(value), name: quoted(name) }));
    return undefined;
  }

  after(...notes: (string | undefined)[]): string | undefined {
    return joinNotes(...notes, this.lines.join('  \n'));
  }
}
