import { breathe } from '@/formats/breathe';
import { quoted } from '@/formats/lines';
import type { ColumnField, DateOrder } from '@/formats/names';
import type { Reading, ReadOptions, TableLayout } from '@/formats/reading';
import { orderShownBy, readSpelledDate } from '@/formats/spelled-dates';
import { readNumber, readYesNo } from '@/formats/spellings';
import { usableLocale } from '@/lib/dates/display';
import { Refusal } from '@/lib/errors';
import { t } from '@/lib/messages';
import { fieldsOf, findHeader } from './headers';
import type { Row } from './rows';

const DATED: ColumnField[] = ['due', 'createdAt', 'finishedAt', 'finished'];
const MONTH_FIRST_ZONES =
  /^(US\/|America\/(New_York|Chicago|Denver|Los_Angeles|Phoenix|Anchorage|Detroit|Boise|Indiana|Kentucky|Toronto|Vancouver)|Pacific\/Honolulu|Asia\/Manila)/;

const isWords = (cell: string): boolean =>
  /\p{L}/u.test(cell) &&
  readYesNo(cell) === undefined &&
  readNumber(cell) === undefined &&
  !readSpelledDate(cell, 'UTC', 'dmy');

function writesMonthFirst({ locale, timeZone }: ReadOptions): boolean {
  if (!locale?.includes('-')) return MONTH_FIRST_ZONES.test(timeZone);
  return new Intl.DateTimeFormat(usableLocale(locale)).formatToParts(0)[0]?.type === 'month';
}

function letterOf(column: number): string {
  return (column >= 26 ? letterOf(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));
}

/** One date such as 25/04/2030 settles the order for all. Without one, the user is told which was taken. */
export async function settleDateOrder(
  body: Row[],
  columns: number[],
  reading: Reading,
): Promise<DateOrder | undefined> {
  const shown = new Map<DateOrder | 'either', string>();
  for (const { cells } of body) {
    for (const cell of columns.map((column) => cells[column] ?? '')) {
      const order = orderShownBy(cell);
      if (order && !shown.has(order)) shown.set(order, cell);
    }
    await breathe();
  }
  const unclear = shown.get('either');
  if (!unclear) return undefined;
  const { dateOrder } = reading.options;
  if (dateOrder) return (reading.dateOrder = dateOrder);
  if (shown.has('dmy') !== shown.has('mdy')) return (reading.dateOrder = shown.has('dmy') ? 'dmy' : 'mdy');
  const order = (reading.dateOrder = !/^\d+\./.test(unclear) && writesMonthFirst(reading.options) ? 'mdy' : 'dmy');
  reading.warnings.add(t('Warning.dateOrder', { example: quoted(unclear), order }));
  return order;
}

/** Works out the header, the columns and the date order, or takes them from the user. */
export async function layOut(rows: Row[], reading: Reading): Promise<TableLayout & { dateOrder?: DateOrder }> {
  // What the user chose is for the table that the preview showed, which is the first.
  const chosen: Partial<ReadOptions> = reading.table ? {} : reading.options;
  const headerRow = chosen.headerRow ?? findHeader(rows)?.row.number ?? 0;
  const names = rows.find(({ number }) => number === headerRow)?.cells.map((cell) => cell.trim()) ?? [];
  const body = rows.filter(({ number }) => number > headerRow);
  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), names.length);
  const suggested = chosen.columns ?? fieldsOf(names);
  const top = body.slice(0, 200);
  const columns = Array.from({ length: width }, (_, column) => ({
    header: names[column] || t('Noted.column', { letter: letterOf(column) }),
    field: suggested[column] ?? 'extra',
    example:
      top
        .find(({ cells }) => cells[column]?.trim())
        ?.cells[column]?.trim()
        .slice(0, 100)
        .toWellFormed() ?? '',
  }));

  if (!columns.some(({ field }) => field === 'text')) {
    if (chosen.columns) throw new Refusal('invalid', 'Files.needsTextColumn');
    const wordy = columns.filter(({ example }) => isWords(example));
    const guess =
      wordy.find(({ field }) => field === 'extra') ?? wordy.find(({ field }) => field === 'notes') ?? wordy[0];
    if (guess) {
      guess.field = 'text';
      reading.warnings.add(t('Warning.guessedText', { hasHeader: headerRow > 0, header: quoted(guess.header) }));
    }
  }
  const dated = columns.flatMap(({ field }, column) => (DATED.includes(field) ? column : []));
  return { headerRow, columns, dateOrder: await settleDateOrder(body, dated, reading) };
}
