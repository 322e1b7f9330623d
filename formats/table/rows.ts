import { MOST_ITEMS, tooManyItems } from '@/formats/reading';
import { Refusal } from '@/lib/errors';
import { msg } from '@/lib/messages';

export interface Row {
  /** As a spreadsheet numbers it, from 1. */
  number: number;
  cells: string[];
}

export const MOST_COLUMNS = 500;
export const MOST_CELLS = 10_000_000;

export const tooManyCells = (): Refusal => new Refusal('too-large', 'Files.tooManyCells');

/** Gathers the rows that hold something, within bounds. */
export class Rows {
  readonly all: Row[] = [];
  private cells = 0;

  add(number: number, cells: string[]): void {
    const width = cells.findLastIndex((cell) => cell.trim()) + 1;
    if (width === 0) return;
    if (width > MOST_COLUMNS)
      throw new Refusal('too-large', msg('Files.tooManyColumns', { row: number, max: MOST_COLUMNS }));
    if (this.all.push({ number, cells: cells.slice(0, width) }) > MOST_ITEMS * 2) throw tooManyItems();
    if ((this.cells += width) > MOST_CELLS) throw tooManyCells();
  }
}
