import type { ColumnField } from '@/formats/names';
import { keyword, vocabulary } from '@/formats/spellings';
import { HELD_COLUMNS } from './columns';
import type { Row } from './rows';

const MOST_TITLE_ROWS = 30;

const meaningOf = vocabulary(
  HELD_COLUMNS.flatMap(([field, { names }]) =>
    (names?.split(',') ?? []).map((name, rank): [[ColumnField, number], string] => [[field, rank], name]),
  ),
);

/** Each field goes to the column with the best name for it, and other columns go to the notes. */
export function fieldsOf(headers: string[]): ColumnField[] {
  const meanings = headers.map((header) => meaningOf(header) ?? meaningOf(header.slice(0, 200).replace(/\(.*\)/, '')));
  const best = new Map<ColumnField, { rank: number; column: number }>();
  meanings.forEach((meaning, column) => {
    if (meaning && meaning[1] < (best.get(meaning[0])?.rank ?? Infinity))
      best.set(meaning[0], { rank: meaning[1], column });
  });
  const fields = meanings.map((meaning, column) =>
    meaning && best.get(meaning[0])?.column === column ? meaning[0] : 'extra',
  );
  const description = headers.findIndex((header) => keyword(header) === 'description');
  return best.has('text') || description < 0 ? fields : fields.with(description, 'text');
}

export interface ColumnHeader {
  row: Row;
  fields: ColumnField[];
  /** How many of its names are known, and half a point for having the text. */
  score: number;
}

/** The row near the top that reads most like a header. What is above it is a title. */
export function findHeader(rows: Row[]): ColumnHeader | undefined {
  let best: ColumnHeader | undefined;
  const top = rows.slice(0, MOST_TITLE_ROWS);
  const widest = Math.max(...top.map(({ cells }) => cells.length));
  for (const [index, row] of top.entries()) {
    const fields = fieldsOf(row.cells);
    const known = fields.filter((field) => field !== 'extra').length;
    // One known word is a header only as the first full row: further down it is an item, such as "Notes".
    const above = top.slice(0, index).some(({ cells }) => cells.length === widest);
    if (known === 0 || (known === 1 && above)) continue;
    const score = known + (fields.includes('text') ? 0.5 : 0);
    if (!best || score > best.score) best = { row, fields, score };
  }
  return best;
}
