import { Refusal } from '@/lib/errors';
import { isGoogleTasks } from './apps/google-tasks';
import { isTaskwarrior } from './apps/taskwarrior';
import { isTodoistHeader } from './apps/todoist';
import { isTrello } from './apps/trello';
import { isVikunja } from './apps/vikunja';
import { isTicklist } from './json/read';
import { firstLines } from './lines';
import type { ImportFormat } from './names';
import { sniff } from './table/csv';
import { BULLET, HEADING } from './text/markdown';
import { LINE_START, TAG } from './text/todotxt-line';

const LINES = 300;

/** Strictly enough that a list which begins "[ ] milk" or "[urgent] call" is not taken for JSON. */
export function looksLikeJson(text: string): boolean {
  const start = text
    .trimStart()
    .slice(0, 2000)
    .replace(/^(\/\/.*\s+|\/\*[^]*?\*\/\s*)/, '');
  return /^(\{\s*("|\}\s*$|$)|\[\s*(\{|\[\s*[[{"]|\]\s*$|"|$))/.test(start);
}

export function detectJson(document: unknown): ImportFormat {
  // Trello's goes first: it has `checklists` too.
  if (isTrello(document)) return 'trello';
  if (isTicklist(document)) return 'json';
  if (isGoogleTasks(document)) return 'google-tasks';
  if (isTaskwarrior(document)) return 'taskwarrior';
  if (isVikunja(document)) return 'vikunja';
  if (Array.isArray(document) && document.length === 0) throw new Refusal('invalid', 'Files.emptyArray');
  throw new Refusal('unsupported-type', 'Files.unknownJson');
}

function isTodoTxtLine(line: string): boolean {
  return (
    Boolean(LINE_START.exec(line)?.[0]) ||
    line.split(' ').some((word) => TAG.test(word) || /^(due:\d{4}-|rec:\+?\d)/.test(word))
  );
}

/** The content decides. The name only tips the scales where the content could be several things. */
export function detectText(text: string, filename: string): ImportFormat {
  const lines = firstLines(text, LINES).map((line) => line.slice(0, 2000).trim());
  const share = (test: (line: string) => boolean): number => lines.filter(test).length / lines.length;
  if (lines.slice(0, 3).some((line) => /^BEGIN:VCALENDAR$/i.test(line))) return 'ics';
  if (/^<(\?xml|!doctype|html)\b/i.test(lines[0] ?? '')) {
    throw new Refusal('unsupported-type', 'Files.markup');
  }

  const { header, evenness } = sniff(text);
  if (header && isTodoistHeader(header.row)) return 'todoist';
  const boxes = share((line) => BULLET.exec(line)?.[1] !== undefined);
  const headerIsFirst = header?.row.number === 1 && ![BULLET, HEADING].some((mark) => mark.test(lines[0] ?? ''));
  if (header && header.score >= 2 && (headerIsFirst || (boxes === 0 && header.row.number > 1 && evenness > 0.3)))
    return 'csv';
  if (
    headerIsFirst &&
    header.fields.includes('text') &&
    header.row.cells.length > 1 &&
    evenness > 0.8 &&
    lines.length > 1
  )
    return 'csv';
  if (/\.[ct]sv$/i.test(filename) && boxes < 0.5) return 'csv';

  const headings = share((line) => HEADING.test(line));
  const bullets = share((line) => BULLET.test(line));
  if (boxes > 0 || (bullets > 0 && (headings > 0 || /\.(md|markdown)$/i.test(filename))) || headings === 1)
    return 'markdown';
  const tasks = share(isTodoTxtLine);
  return tasks >= 1 / 3 || (tasks > 0 && /(todo|done)\.txt$/i.test(filename)) ? 'todotxt' : 'text';
}
