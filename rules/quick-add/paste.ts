import { LIMITS } from '@/lib/limits';

export interface OutlineLine {
  text: string;
  finished: boolean;
  depth: number;
}

const TAB_WIDTH = 4;
const BULLET = /^(?:[-*+–—](?:\s+|$)|[•◦▪‣●○·]\s*|\d{1,3}[.)]\s+)/;
const BOX = /^(?:\[([ xX]?)\](?:\s+|$)|([☑☒✅✓✔])\uFE0F?\s*|☐\s*)/;
const RULER = /^[-*_=]{3,}$/;

function indentOf(line: string): number {
  let width = 0;
  for (const space of line.slice(0, line.length - line.trimStart().length)) {
    width += space === '\t' ? TAB_WIDTH - (width % TAB_WIDTH) : 1;
  }
  return width;
}

/** One item for each line with text. A line is a child of the nearest line above it that is indented less. */
export function outlineOf(pasted: string): OutlineLine[] {
  const outline: OutlineLine[] = [];
  const parents: number[] = [];
  for (const line of pasted.replace(/^\uFEFF/, '').split(/[\r\n\u2028\u2029]+/)) {
    const content = line.trim().replace(BULLET, '');
    const [box = '', cross = '', tick] = BOX.exec(content) ?? [];
    const text = content.slice(box.length);
    if (text === '' || RULER.test(text)) continue;

    const indent = indentOf(line);
    while ((parents.at(-1) ?? -1) >= indent) parents.pop();
    const finished = cross.toLowerCase() === 'x' || tick !== undefined;
    outline.push({ text, finished, depth: Math.min(parents.length, LIMITS.depth) });
    parents.push(indent);
  }
  return outline;
}
