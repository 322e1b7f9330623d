import type { Due, Repeat } from '@/lib/dates/types';
import { settle, type Said, type WhenContext } from '@/lib/dates/when-words';
import { LIMITS } from '@/lib/limits';
import { type FieldsPatch, toPatch } from '@/rules/items/fields';
import { isMeant } from './caution';
import { phrasesIn } from './phrases';
import { wordsOf, type Word } from './words';

export interface QuickAddPart {
  kind: 'due' | 'repeat' | 'label' | 'priority';
  start: number;
  end: number;
  /** `line.slice(start, end)`. */
  source: string;
}

export interface QuickAdd {
  text: string;
  due?: Due;
  repeat?: Repeat;
  priority?: 1 | 2 | 3;
  labels: string[];
  parts: QuickAddPart[];
}

export interface QuickAddContext extends WhenContext {
  /** The `source` of each part that the user turned back into text. */
  ignore?: string[];
}

/** A letter comes first, so that "#123" stays an issue number. */
const LABEL = /^#\p{L}[\p{L}\p{M}\p{N}_/-]*$/u;
const PRIORITIES = new Map<string, 1 | 2 | 3>([
  ['!1', 1],
  ['!2', 2],
  ['!3', 3],
]);

function isMark({ text }: Word): boolean {
  return PRIORITIES.has(text) || (LABEL.test(text) && text.length <= LIMITS.labelLength + 1);
}

function marksIn(words: Word[]): QuickAddPart[] {
  const marks = words.filter((word) => !word.literal && isMark(word));
  const partsOf = (kind: QuickAddPart['kind'], some: Word[]): QuickAddPart[] =>
    some.map(({ start, end, text }) => ({ kind, start, end, source: text }));
  return [
    ...partsOf('label', marks.filter(({ text }) => text.startsWith('#')).slice(0, LIMITS.labels)),
    ...partsOf('priority', marks.filter(({ text }) => text.startsWith('!')).slice(-1)),
  ];
}

/** Takes phrases from the end of the line backwards: at most one day, one time and one repeat. */
function whenIn(line: string, words: Word[], context: WhenContext): { said: Said; parts: QuickAddPart[] } {
  let said: Said = {};
  const parts: QuickAddPart[] = [];
  const lastTextBefore = (limit: number): number =>
    words.findLastIndex((word, index) => index < limit && !isMark(word) && !word.ignored);
  let lastText = lastTextBefore(words.length);
  for (const phrase of phrasesIn(line, words, context).reverse()) {
    const { date, time, later, repeat } = phrase.said;
    if ((date && said.date) || (time && said.time) || (repeat && said.repeat)) continue;
    if (!isMeant(phrase, words, phrase.last === lastText)) continue;
    if (phrase.last === lastText) lastText = lastTextBefore(phrase.first);
    said = {
      date: date ?? said.date,
      time: time ?? said.time,
      later: later ?? said.later,
      repeat: repeat ?? said.repeat,
    };
    const [start, end] = [words[phrase.first]?.start ?? 0, words[phrase.last]?.end ?? 0];
    parts.push({ kind: repeat ? 'repeat' : 'due', start, end, source: line.slice(start, end) });
  }
  return { said, parts };
}

/** The line with its parts cut out, and the seams mended. */
function textWithout(line: string, parts: QuickAddPart[]): string {
  let text = line.slice(0, parts[0]?.start).trim();
  parts.forEach(({ end }, index) => {
    const next = line.slice(end, parts[index + 1]?.start);
    const piece = next.trim();
    if (text === '') text = piece.replace(/^[,.;:!?–—-]+(?:\s+|$)/, '');
    else if (/^[,.;:!?]/.test(next)) text = text.replace(/[,;:]$/, '') + piece;
    else if (piece !== '') text += ` ${piece}`;
  });
  const cutAtEnd = parts.length > 0 && /^[\s,;:]*$/.test(line.slice(parts.at(-1)?.end));
  return cutAtEnd ? text.replace(/(?:[,;:]|\s[–—-])$/, '').trimEnd() : text;
}

function assemble(line: string, found: QuickAddPart[]): QuickAdd {
  const parts = found.toSorted((a, b) => a.start - b.start);
  const labels = parts.filter(({ kind }) => kind === 'label').map(({ source }) => source.slice(1));
  const priority = PRIORITIES.get(parts.find(({ kind }) => kind === 'priority')?.source ?? '');
  return { text: textWithout(line, parts), ...(priority && { priority }), labels: [...new Set(labels)], parts };
}

/** A line that is nothing but parts gives back its date, or else everything, so that the item has a text. */
export function parseQuickAdd(line: string, { ignore = [], ...context }: QuickAddContext): QuickAdd {
  const words = wordsOf(line, ignore);
  const marks = marksIn(words);
  const { said, parts } = whenIn(line, words, context);
  const everything = assemble(line, [...marks, ...parts]);
  if (everything.text !== '') return { ...everything, ...settle(said, context) };
  const undated = assemble(line, marks);
  return undated.text !== '' ? undated : assemble(line, []);
}

/** A line as an item's fields. What it does not say is left out. */
export function fieldsOfLine({ text, due, repeat, priority, labels }: QuickAdd): FieldsPatch & { itemText: string } {
  return { ...toPatch({ due, repeat, priority, labels: labels.length > 0 ? labels : undefined }), itemText: text };
}
