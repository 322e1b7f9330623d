import { breathe } from '@/formats/breathe';
import type { DraftChecklist } from '@/formats/draft';
import { linesOf } from '@/formats/lines';
import type { Reading } from '@/formats/reading';
import { Outline } from '@/formats/tree';
import { t } from '@/lib/messages';

const MARKS = /^(?:(?:[-*+•◦▪–]|\d{1,4}[.)])\s+)?(?:\[( ?|[xX])\]\s*|([☐□⬜])\uFE0F?\s*|([☑☒✓✔✅])\uFE0F?\s*)?/u;

export function indentOf(line: string): number {
  return line.slice(0, line.length - line.trimStart().length).replaceAll('\t', '    ').length;
}

/** One item a line. Indentation nests, and a tick in front means done. */
export async function readPlain(text: string, reading: Reading): Promise<DraftChecklist[]> {
  const list = reading.list(undefined);
  const outline = new Outline(list.items);
  for (const [line, number] of linesOf(text)) {
    const words = line.trim();
    if (words) {
      const [marks = '', box, , tick] = MARKS.exec(words) ?? [];
      const warn = reading.at(t('Place.line', { number }));
      const finished = Boolean(box?.trim() || tick);
      // One stray space is a slip, not a level.
      outline.add(
        reading.item({ text: words.slice(marks.length), finished }, warn),
        Math.floor(indentOf(line) / 2),
        warn,
      );
    }
    await breathe();
  }
  return [list];
}
