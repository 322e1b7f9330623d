import { parse } from 'csv-parse';
import { CsvError, type Options, parse as parseAll } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { breathe } from '@/formats/breathe';
import type { FormatWriter } from '@/formats/draft';
import { walk } from '@/formats/tree';
import { Refusal } from '@/lib/errors';
import { msg } from '@/lib/messages';
import { HELD_COLUMNS } from './columns';
import { findHeader, type ColumnHeader } from './headers';
import { type Row, Rows } from './rows';

const DELIMITERS = [',', ';', '\t', '|'];
const SEPARATOR_LINE = /^(\s*)"?sep=([,;\t|])"?[,; \t]*(?=[\r\n])/i;
const PIECE = 16 * 1024;
const LONGEST_ROW = 1024 * 1024;

const TOLERANT: Options = {
  relax_quotes: true,
  relax_column_count: true,
  ltrim: true,
  record_delimiter: ['\r\n', '\n', '\r'],
};

export interface Sniffed {
  delimiter: string;
  header: ColumnHeader | undefined;
  /** The share of the first rows that have as many cells as each other, and more than one. */
  evenness: number;
}

function tryDelimiter(sample: string, delimiter: string): Sniffed {
  const records: string[][] = parseAll(sample, { ...TOLERANT, delimiter, to: 60, skip_records_with_error: true });
  const filled = records.filter((cells) => cells.some((cell) => cell.trim()));
  const widths = filled.map(({ length }) => length).filter((width) => width > 1);
  const even = Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length));
  const header = findHeader(filled.map((cells, index) => ({ number: index + 1, cells: cells.slice(0, 500) })));
  return { delimiter, header, evenness: even / (filled.length || 1) };
}

/** The delimiter that makes the most sense of the first rows. */
export function sniff(text: string): Sniffed {
  const sample = text.slice(0, PIECE * 2);
  const declared = SEPARATOR_LINE.exec(sample)?.[2];
  const merit = ({ header, evenness }: Sniffed): number => (header?.score ?? 0) + evenness / 3;
  return (declared ? [declared] : DELIMITERS)
    .map((delimiter) => tryDelimiter(sample, delimiter))
    .reduce((best, other) => (merit(other) > merit(best) ? other : best));
}

function refusalFor(error: Error, row: number): Error {
  if (!(error instanceof CsvError) && !('code' in error)) return error;
  if (error.code === 'CSV_QUOTE_NOT_CLOSED') return new Refusal('malformed', msg('Files.openQuote', { row }));
  if (error.code === 'CSV_MAX_RECORD_SIZE') {
    return new Refusal('too-large', msg('Files.longRowOrQuote', { row }));
  }
  return new Refusal('malformed', msg('Files.notCsv', { row }), { cause: error });
}

export async function csvRows(text: string, delimiter: string): Promise<Row[]> {
  const bytes = Buffer.from(text.replace(SEPARATOR_LINE, '$1'));
  const rows = new Rows();
  const parser = parse({ ...TOLERANT, delimiter, max_record_size: LONGEST_ROW });
  // Read from `errored` below.
  parser.on('error', () => undefined);
  let number = 0;
  let sinceRow = 0;
  const drain = (): void => {
    for (let cells; (cells = parser.read() as string[] | null); sinceRow = 0) rows.add(++number, cells);
    if (parser.errored) throw refusalFor(parser.errored, parser.info.records + 1);
  };
  for (let at = 0; at < bytes.length; at += PIECE) {
    parser.write(bytes.subarray(at, at + PIECE));
    drain();
    // csv-parse does not count delimiters towards a row's size.
    if ((sinceRow += PIECE) > LONGEST_ROW * 4)
      throw new Refusal('too-large', msg('Files.longRow', { row: number + 1 }));
    await breathe();
  }
  await new Promise((resolve) => parser.end(resolve));
  drain();
  return rows.all;
}

// A spreadsheet runs a cell that starts like a formula. An apostrophe before it stops that. Text that already starts
// with apostrophes gets one more, so that reading always takes exactly one away.
const FORMULA = /^'*(?:[\t\r]|\s*[=+@＝＋－＠-])/;

const guardFormula = (cell: string): string => (FORMULA.test(cell) ? `'${cell}` : cell);

export const unguardFormula = (cell: string): string =>
  cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;

/** Without it Excel reads the file in the system's code page. */
const BYTE_ORDER_MARK = '\uFEFF';
const WRITTEN = HELD_COLUMNS.filter(([, { header }]) => header);

function line(cells: (string | number | undefined)[]): string {
  const texts = cells.map((cell) => guardFormula(String(cell ?? '')));
  return stringify([texts], { record_delimiter: 'windows', quoted_match: /[;\t\r\n]|^\s/ });
}

export const writeCsv: FormatWriter = async function* (checklists) {
  yield BYTE_ORDER_MARK + line(WRITTEN.map(([, { header }]) => header));
  for await (const { title, items } of checklists) {
    if (items.length === 0) yield line(WRITTEN.map(([field]) => (field === 'list' ? title : '')));
    for (const place of walk(items)) yield line(WRITTEN.map(([, { write }]) => write?.(place.item, place, title)));
  }
};
