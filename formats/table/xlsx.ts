import { posix } from 'node:path';
import { spellSerial } from '@/formats/spelled-dates';
import type { Archive } from '@/formats/zip';
import { Refusal } from '@/lib/errors';
import { LIMITS } from '@/lib/limits';
import { MOST_CELLS, MOST_COLUMNS, type Row, Rows, tooManyCells } from './rows';
import { type Attributes, scanXml } from './xml';

export const WORKBOOK = 'xl/workbook.xml';
/** What a row takes in memory, in cells. */
const ROW_COST = 10;
/** The built-in format `[h]:mm:ss`. */
const ELAPSED_FORMAT = 46;
const DAYS_1900_TO_1904 = 1462;

export interface Sheet {
  name: string;
  hidden: boolean;
  rows: Row[];
}

interface Workbook {
  strings: string[];
  /** By a cell's style number. */
  styles: ('date' | 'elapsed' | 'percent' | undefined)[];
  from1904: boolean;
  /** Many cells can point at one long string, so a small file can spell out a great deal. */
  textLength: number;
  cellCount: number;
}

const unescaped = (text: string): string =>
  text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

async function readStrings(part: Buffer | undefined): Promise<string[]> {
  const strings: string[] = [];
  let [current, phonetic] = ['', false];
  await scanXml(part, {
    open: (name) => (phonetic ||= name === 'rPh'),
    close(name, text) {
      if (name === 't' && !phonetic) current += text;
      if (name === 'rPh') phonetic = false;
      if (name !== 'si') return;
      strings.push(unescaped(current));
      current = '';
    },
  });
  return strings;
}

/** A date is a number whose format has days or hours in it. In brackets, they count time that has passed. */
async function readStyles(part: Buffer | undefined): Promise<Workbook['styles']> {
  const codes = new Map<number, string>();
  const styles: Workbook['styles'] = [];
  let ofCells = false;
  await scanXml(part, {
    open(name, { numFmtId, formatCode = '' }) {
      const id = Number(numFmtId);
      if (name === 'numFmt') codes.set(id, formatCode.slice(0, 255).replace(/"[^"]*"|\[(?![hms]+\])[^\]]*\]|\\./g, ''));
      ofCells ||= name === 'cellXfs';
      if (name !== 'xf' || !ofCells) return;
      const builtIn =
        (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 58 && id !== 48 && id !== 49);
      const code = codes.get(id) ?? (builtIn ? 'd' : id === 9 || id === 10 ? '%' : '');
      if (id === ELAPSED_FORMAT || code.includes('[')) styles.push('elapsed');
      else styles.push(/[dyh]/i.test(code) ? 'date' : code.includes('%') ? 'percent' : undefined);
    },
    close: (name) => (ofCells &&= name !== 'cellXfs'),
  });
  return styles;
}

function spellElapsed(days: number): string {
  const seconds = Math.round(days * 86_400);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, '0')).join(':');
}

function cellText({ t: type, s: style }: Attributes, value: string, book: Workbook): string {
  if (type === 's') return book.strings[Number(value)] ?? '';
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  if (type === 'd') return value.replace(/T00:00:00(\.0+)?Z?$|Z$/, '');
  if ((type && type !== 'n') || !value) return unescaped(value);
  const number = Number(value);
  const kind = book.styles[Number(style ?? 0)];
  if (kind === 'elapsed' && number >= 0) return spellElapsed(number);
  if (kind === 'date') return spellSerial(number + (book.from1904 && number >= 1 ? DAYS_1900_TO_1904 : 0)) ?? value;
  return kind === 'percent' ? `${Number((number * 100).toPrecision(12))}%` : value;
}

function columnOf(reference: string | undefined): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(reference ?? '')?.[0];
  return letters ? [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1 : undefined;
}

async function readSheet(part: Buffer | undefined, book: Workbook): Promise<Row[]> {
  const rows = new Rows();
  let cells: string[] = [];
  let cell: Attributes = {};
  let [number, column, value] = [0, -1, ''];
  await scanXml(part, {
    open(name, attributes) {
      if (name === 'row') [number, column, cells] = [Number(attributes.r) || number + 1, -1, []];
      if (name === 'c') [cell, column, value] = [attributes, columnOf(attributes.r) ?? column + 1, ''];
    },
    close(name, text) {
      if (name === 'v' || name === 't') value += text;
      if (name === 'row')
        rows.add(
          number,
          Array.from(cells, (each: string | undefined) => each ?? ''),
        );
      if (name === 'row' && (book.cellCount += cells.length && cells.length + ROW_COST) > MOST_CELLS)
        throw tooManyCells();
      if (name !== 'c' || !value) return;
      const spelled = (cells[Math.min(column, MOST_COLUMNS)] = cellText(cell, value, book));
      if ((book.textLength += spelled.length) > LIMITS.unpackedBytes)
        throw new Refusal('too-large', 'Files.largeWorkbook');
    },
  });
  return rows.all;
}

export async function* sheetsOf(archive: Archive): AsyncGenerator<Sheet> {
  const part = async (path: string): Promise<Buffer | undefined> => archive.get(path)?.();
  const paths = new Map<string | undefined, string>();
  await scanXml(await part('xl/_rels/workbook.xml.rels'), {
    open: (_, { Id, Target = '' }) => paths.set(Id, posix.resolve('/xl', Target).slice(1)),
  });
  const strings = await readStrings(await part('xl/sharedStrings.xml'));
  const book = {
    strings,
    styles: await readStyles(await part('xl/styles.xml')),
    from1904: false,
    textLength: 0,
    cellCount: 0,
  };
  // By path, so that no part is read twice.
  const sheets = new Map<string | undefined, Attributes>();
  await scanXml(await part(WORKBOOK), {
    open(name, attributes) {
      if (name === 'workbookPr') book.from1904 = ['1', 'true'].includes(attributes.date1904 ?? '');
      if (name === 'sheet')
        sheets.set(paths.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]), attributes);
    },
  });
  for (const [path = '', { name = '', state = 'visible' }] of sheets) {
    if (!archive.has(path)) throw new Refusal('malformed', 'Files.missingSheet');
    yield { name, hidden: state !== 'visible', rows: await readSheet(await part(path), book) };
  }
}
