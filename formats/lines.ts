import { t } from '@/lib/messages';

/** Each line with its number, whatever the line ends, without holding a second copy of the text. */
export function* linesOf(text: string): Generator<[line: string, number: number]> {
  const ends = /\r\n|[\r\n]/g;
  for (let start = 0, number = 1; start < text.length; number++) {
    const end = ends.exec(text);
    yield [text.slice(start, end?.index), number];
    start = end ? ends.lastIndex : text.length;
  }
}

export function firstLines(text: string, count: number): string[] {
  const lines: string[] = [];
  for (const [line] of linesOf(text.slice(0, 200_000))) {
    if (line.trim() && lines.push(line) === count) break;
  }
  return lines;
}

/** A value as a message shows it. */
export function quoted(value: string): string {
  const line = value.slice(0, 60).replace(/[\s\p{Cc}]+/gu, ' ');
  return t('Noted.quoted', { text: line.toWellFormed() + (value.length > 60 ? '…' : '') });
}
