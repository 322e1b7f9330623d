import { breathe } from '@/formats/breathe';
import type { DraftChecklist, DraftItem } from '@/formats/draft';
import { readZone } from '@/formats/moments';
import { Phrases } from '@/formats/phrases';
import type { Reading } from '@/formats/reading';
import { orderShownBy, readSpelledDate } from '@/formats/spelled-dates';
import { keyword, readNumber, readRank } from '@/formats/spellings';
import { settleDateOrder } from '@/formats/table/layout';
import type { Row } from '@/formats/table/rows';
import { addNotes, Leftovers } from '@/formats/tidy';
import { Outline } from '@/formats/tree';
import type { Warn } from '@/formats/warnings';
import type { When } from '@/lib/dates/parse-when';
import { Refusal } from '@/lib/errors';
import { t } from '@/lib/messages';
import { readDuration } from '@/rules/items/duration';

const LABEL = /(?:^|\s)@([^\s@]+)(?=\s|$)/g;
/** Those that are read below, and those that only say how Todoist shows a task. */
const KNOWN = new Set(
  'type content description priority indent author date datelang timezone duration durationunit deadline deadlinelang iscollapsed'.split(
    ' ',
  ),
);

type Cell = (name: string) => string;

export function isTodoistHeader({ cells }: Row): boolean {
  const names = cells.map(keyword);
  return (
    names.includes('type') && names.includes('content') && (names.includes('indent') || names.includes('datelang'))
  );
}

function readTask(
  cell: Cell,
  leftovers: Leftovers,
  when: (text: string) => When | undefined,
): Omit<DraftItem, 'children'> {
  const content = cell('content');
  const planned = leftovers.read(t('Noted.date'), cell('date'), when);
  const deadline = planned ? undefined : leftovers.read(t('Noted.deadline'), cell('deadline'), when);
  if (planned) leftovers.add(t('Noted.deadline'), cell('deadline'));
  const duration = cell('duration') && `${cell('duration')} ${cell('durationunit')}`;
  return {
    text: content.replace(LABEL, '').trim() || content,
    finished: false,
    labels: Array.from(content.matchAll(LABEL), ([, label = '']) => label),
    priority: leftovers.read(t('Noted.priority'), cell('priority'), readRank) || undefined,
    duration: leftovers.read(t('Noted.duration'), duration, readDuration) ?? undefined,
    ...(planned ?? deadline),
    notes: leftovers.after(cell('description')),
  };
}

/** One project. A section becomes an item with its tasks below it. */
export async function readTodoist(rows: Row[], reading: Reading): Promise<DraftChecklist[]> {
  const header = rows.slice(0, 30).find(isTodoistHeader);
  if (!header) throw new Refusal('invalid', 'Files.notTodoist');
  const names = header.cells.map(keyword);
  const order = await settleDateOrder(rows, [names.indexOf('date'), names.indexOf('deadline')], reading);
  const list = reading.list(reading.title.replace(/ \[\w+\]$/, ''));
  const [outline, phrases] = [new Outline(list.items), new Phrases(reading)];
  let last: DraftItem | undefined;

  const readRow = (cells: string[], warn: Warn): void => {
    const cell: Cell = (name) => cells[names.indexOf(name)]?.trim() ?? '';
    const type = keyword(cell('type'));
    if (type === 'meta') return;
    if (cell('author')) reading.warnings.add(t('Warning.todoistAuthor'));
    if (type === 'note' && last) return addNotes(last, cell('content'), warn);
    if (!['task', 'section', 'note'].includes(type)) return warn(t('Warning.todoistType'));

    const leftovers = new Leftovers(warn);
    header.cells.forEach(
      (name, column) => KNOWN.has(names[column] ?? '') || leftovers.add(name.trim(), cells[column]?.trim()),
    );
    if (type === 'note') {
      last = reading.item({ text: t('Noted.projectComments'), finished: false, notes: cell('content') }, warn);
      return outline.add(last, 1, warn);
    }
    const zone = readZone(cell('timezone')) ?? reading.options.timeZone;
    const when = (text: string): When | undefined => {
      const due = readSpelledDate(text, zone, order);
      return due ? { due } : orderShownBy(text) ? undefined : phrases.when(text, zone, cell('datelang'));
    };
    last = reading.item(readTask(cell, leftovers, when), warn);
    outline.add(last, type === 'section' ? 0 : Math.max(1, readNumber(cell('indent')) ?? 1), warn);
  };

  for (const { number, cells } of rows) {
    const warn = reading.at(t('Place.row', { number }));
    if (number < header.number) warn(t('Warning.aboveHeader'));
    if (number > header.number) readRow(cells, warn);
    await breathe();
  }
  return [list];
}
