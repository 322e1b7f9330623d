import { breathe } from '@/formats/breathe';
import { type DraftChecklist, type DraftItem, gatherFields } from '@/formats/draft';
import { quoted } from '@/formats/lines';
import type { ColumnField } from '@/formats/names';
import { Phrases } from '@/formats/phrases';
import type { Reading } from '@/formats/reading';
import { readSpelledInstant } from '@/formats/spelled-dates';
import { readNumber, readYesNo } from '@/formats/spellings';
import { Leftovers } from '@/formats/tidy';
import { type Linked, ListsByTitle, nest, Outline } from '@/formats/tree';
import type { Warn } from '@/formats/warnings';
import { t } from '@/lib/messages';
import { Cells, type Table } from './columns';
import { unguardFormula } from './csv';
import { layOut } from './layout';
import type { Row } from './rows';

type RowNode = Linked & { level: number };

/** A parent is named by its id, or as Asana does it, by its text. */
async function arrange(nodes: RowNode[]): Promise<DraftItem[]> {
  if (!nodes.some(({ parentKey }) => parentKey)) {
    const items: DraftItem[] = [];
    const outline = new Outline(items);
    for (const { item, level, warn } of nodes) outline.add(item, level, warn);
    return items;
  }
  const ids = new Set(nodes.map(({ key }) => key));
  const byText = new Map<string, string>();
  nodes.forEach((node, index) => {
    node.key ||= `\0${index}`;
    if (!byText.has(node.item.text)) byText.set(node.item.text, node.key);
  });
  for (const node of nodes) {
    if (!node.parentKey || ids.has(node.parentKey)) continue;
    node.parentKey = node.parentKey === '0' ? undefined : (byText.get(node.parentKey) ?? node.parentKey);
  }
  return nest(nodes);
}

/** 12 and 12.0 are the same id. Long ones stay text, since they would lose digits as numbers. */
const idOf = (cell: string): string => (cell.length < 16 ? String(readNumber(cell) ?? cell) : cell);

function readRow(cells: string[], table: Table, warn: Warn): Omit<DraftItem, 'children'> {
  const leftovers = new Leftovers(warn);
  const row = new Cells(cells, table, leftovers);
  const fields = gatherFields((name, found) => row.field(name, found));
  const instant = (cell: string): Date | undefined => readSpelledInstant(cell, table.timeZone, table.dateOrder);
  // A "Completed" column may hold yes and no, or the date.
  const done = row.read('finished', (cell) => readYesNo(cell) ?? instant(cell));
  const finishedAt = row.read('finishedAt', instant) ?? (done instanceof Date ? done : undefined);
  return Object.assign(fields, {
    finished: done === undefined ? finishedAt !== undefined : done !== false,
    finishedAt,
    createdAt: row.read('createdAt', instant),
    notes: leftovers.after(fields.notes),
  });
}

export async function readTable(rows: Row[], reading: Reading): Promise<DraftChecklist[]> {
  const layout = await layOut(rows, reading);
  const { columns, headerRow } = layout;
  reading.table ??= { headerRow, columns };
  const table = { ...layout, timeZone: reading.options.timeZone, phrases: new Phrases(reading) };
  const fields = columns.map(({ field }) => field);
  const extras = columns
    .filter(({ field, example }) => field === 'extra' && example)
    .map(({ header }) => quoted(header));
  if (extras.length > 0) reading.warnings.add(t('Warning.extraColumns', { columns: extras.join(', ') }));

  const lists = new ListsByTitle<RowNode>(reading);
  let title = '';
  for (const row of rows) {
    const cells = row.cells.map(unguardFormula);
    const cell = (field: ColumnField): string => cells[fields.indexOf(field)]?.trim() ?? '';
    const warn = reading.at(t('Place.row', { number: row.number }));
    const filled = cells.filter((each) => each.trim());
    if (row.number < headerRow) warn(t('Warning.aboveHeader'));
    if (row.number <= headerRow) continue;
    // A sub-task's row often leaves the list out.
    title = cell('list') || (cell('parent') && title);

    if (cell('list') && filled.length === 1) lists.add(title);
    else if (row === rows.at(-1) && isTotal(filled)) warn(t('Warning.total'));
    else if (!cells.some((each, at) => fields[at] === 'text' && each.trim()) && !cell('notes')) {
      warn(t('Warning.noText'));
    } else {
      const item = reading.item(readRow(cells, table, warn), warn);
      const level = readNumber(cell('level')) ?? -1;
      lists.add(title, { item, warn, level, key: idOf(cell('id')), parentKey: idOf(cell('parent')) });
    }
    await breathe();
  }
  return lists.nested(arrange);
}

function isTotal([label = '', ...sums]: string[]): boolean {
  return (
    /^\s*(grand )?(totals?|sum|summe)\W*$/i.test(label) &&
    sums.length > 0 &&
    sums.every((sum) => readNumber(sum) !== undefined)
  );
}
