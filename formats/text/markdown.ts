import { breathe } from '@/formats/breathe';
import type { DraftChecklist, DraftItem, FormatWriter } from '@/formats/draft';
import { linesOf } from '@/formats/lines';
import { Phrases } from '@/formats/phrases';
import type { Reading } from '@/formats/reading';
import { addNotes, Leftovers } from '@/formats/tidy';
import { Outline, walk } from '@/formats/tree';
import type { Warn } from '@/formats/warnings';
import { t } from '@/lib/messages';
import { escapeInline, readInline, unescapeInline, writeInline } from './markdown-inline';
import { indentOf } from './plain';

export const BULLET = /^(?:[-*+]|\d{1,9}[.)])(?:\s+|$)(?:\[([ xX/-]?)\](?:\s+|$))?/;
export const HEADING = /^(#{1,6})\s+/;
const RULE = /^[-*_][-*_ ]{1,200}[-*_]$/;
const FRONT_MATTER = /^---\s+[\w-]+:[^]*?[\r\n]---/;
const FENCE = /^(```|~~~)/;
/** Headings come before all items in the outline, whose indents start at 0. */
const HEADING_INDENT = -10;

/**
 * Reads by lines, not with a Markdown parser: lists as people type them break CommonMark's rules of indentation,
 * and a parser would hold the thread for the whole file.
 */
class MarkdownReader {
  readonly lists: DraftChecklist[] = [];
  private outline: Outline | undefined;
  /** Of the headings that start lists. Deeper ones become items, with their tasks below them. */
  private listLevel = Infinity;
  private last: { item: DraftItem; warn: Warn; indent: number; notes: string[] } | undefined;
  private fence: string | undefined;
  private afterBlank = false;
  private readonly reading: Reading;
  private readonly phrases: Phrases;

  constructor(reading: Reading) {
    this.reading = reading;
    this.phrases = new Phrases(reading);
  }

  read(line: string, number: number): void {
    const words = line.trim();
    const { afterBlank } = this;
    this.afterBlank = !words;
    if (!words) return;
    const warn = this.reading.at(t('Place.line', { number }));
    const fence = FENCE.exec(words)?.[1];
    if (this.fence ?? fence) {
      this.fence = this.fence === fence ? undefined : (this.fence ?? fence);
      return this.note(line, afterBlank, warn);
    }
    if (RULE.test(words)) return;
    const [heading, bullet] = [HEADING.exec(words), BULLET.exec(words)];
    if (heading) this.heading(heading[1]?.length ?? 1, words.slice(heading[0].length), warn);
    else if (bullet) this.task(words.slice(bullet[0].length), bullet[1] ?? '', indentOf(line), warn);
    else this.note(line, afterBlank, warn);
  }

  /** Gives the last item the notes that followed it. */
  settle(): void {
    if (this.last?.notes.length) addNotes(this.last.item, this.last.notes.join('\n'), this.last.warn);
    this.last = undefined;
  }

  private begin(title?: string): Outline {
    this.settle();
    const list = this.reading.list(title);
    this.lists.push(list);
    return (this.outline = new Outline(list.items));
  }

  private add(item: DraftItem, indent: number, warn: Warn): void {
    this.settle();
    (this.outline ?? this.begin()).add(item, Math.floor(indent / 2), warn);
    this.last = { item, warn, indent, notes: [] };
  }

  private heading(level: number, words: string, warn: Warn): void {
    const text = unescapeInline(words.replace(/ #{1,6}$/, ''));
    if (level > this.listLevel)
      return this.add(this.reading.item({ text, finished: false }, warn), (HEADING_INDENT + level) * 2, warn);
    this.listLevel = level;
    this.begin(text);
  }

  private task(words: string, box: string, indent: number, warn: Warn): void {
    const leftovers = new Leftovers(warn);
    const fields = readInline(words, this.reading.options.timeZone, this.phrases, leftovers);
    if (box === '/' || box === '-')
      leftovers.add(t('Noted.status'), box === '/' ? t('Noted.inProgress') : t('Noted.cancelled'));
    this.add(
      this.reading.item(Object.assign(fields, { finished: /[xX-]/.test(box), notes: leftovers.after() }), warn),
      indent,
      warn,
    );
  }

  private note(line: string, afterBlank: boolean, warn: Warn): void {
    const { last } = this;
    if (!last || (afterBlank && indentOf(line) <= last.indent)) {
      this.settle();
      return warn(t('Warning.strayText'));
    }
    if (afterBlank) last.notes.push('');
    // Two spaces at the end are a line break, and one is a slip.
    const words = line.replace(/(?<! ) $/, '');
    last.notes.push(this.fence ? words : words.trimStart().replace(/^> ?/, ''));
  }
}

export async function readMarkdown(text: string, reading: Reading): Promise<DraftChecklist[]> {
  const reader = new MarkdownReader(reading);
  const frontMatter = [...linesOf(FRONT_MATTER.exec(text.slice(0, 10_000))?.[0] ?? '')].length;
  if (frontMatter > 0) reading.at(t('Place.line', { number: 1 }))(t('Warning.frontMatter'));
  for (const [line, number] of linesOf(text)) {
    if (number > frontMatter) reader.read(line, number);
    await breathe();
  }
  reader.settle();
  return reader.lists;
}

export const writeMarkdown: FormatWriter = async function* (checklists) {
  let gap = '';
  for await (const { title, items } of checklists) {
    yield `${gap}# ${escapeInline(title)}\n${items.length > 0 ? '\n' : ''}`;
    gap = '\n';
    for (const { item, depth } of walk(items)) {
      const indent = '  '.repeat(depth);
      // As a quotation, so that a list inside the notes does not read as sub-items.
      const notes = item.notes?.split(/\r\n|[\r\n]/).map((line) => `${indent}  >${line && ' '}${line}\n`) ?? [];
      yield `${indent}- [${item.finished ? 'x' : ' '}] ${writeInline(item)}\n${notes.join('')}`;
    }
  }
};
