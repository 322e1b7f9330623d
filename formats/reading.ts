import { Refusal } from '@/lib/errors';
import { msg, t } from '@/lib/messages';
import type { DraftChecklist, DraftItem } from './draft';
import type { ColumnField, DateOrder, Encoding, ImportFormat } from './names';
import { fitItem, tidyItem, tidyTitle } from './tidy';
import { type Warn, Warnings } from './warnings';

export interface ReadOptions {
  /** For times that name no zone. */
  timeZone: string;
  /** What "tomorrow" counts from. */
  now: Date;
  /** The user's, for a date that reads both ways. */
  locale?: string;
  filename?: string;
  format?: ImportFormat;
  encoding?: Encoding;
  dateOrder?: DateOrder;
  /** A table's columns from left to right, in place of what its header suggests. */
  columns?: ColumnField[];
  /** The row of a table's header, or 0 when it has none. */
  headerRow?: number;
}

/** How a table was understood, for the user to correct. */
export interface TableLayout {
  headerRow: number;
  columns: { header: string; field: ColumnField; example: string }[];
}

export const MOST_ITEMS = 250_000;
/** Some values, such as a repeat rule that never matches, cost far more than their size suggests. */
const MOST_MS = 120_000;

export const tooManyItems = (): Refusal => new Refusal('too-large', msg('Files.tooManyItems', { max: MOST_ITEMS }));

/** One import in progress. Readers make every item and list through it, so all are tidied and counted alike. */
export class Reading {
  readonly warnings = new Warnings();
  readonly options: ReadOptions;
  /** The file or sheet being read, when the upload holds several. */
  part: string | undefined;
  /** For a list that has no title of its own. */
  title = t('Noted.importedTitle');
  table: TableLayout | undefined;
  /** Set when there were dates such as 03/04/2030. */
  dateOrder: DateOrder | undefined;
  /** Set when the text was not Unicode. */
  encoding: Encoding | undefined;
  /** The name of the account that a Ticklist export came from. */
  exportedBy: string | undefined;
  items = 0;
  private lists = 0;
  private readonly deadline = performance.now() + MOST_MS;

  constructor(options: ReadOptions) {
    this.options = options;
  }

  /** `place` is as in "row 4", and a message goes on from it in lower case. */
  at(place: string): Warn {
    const { part } = this;
    return (message) => this.warnings.add(message, part ? t('Place.within', { place, part }) : place);
  }

  item(fields: Omit<DraftItem, 'children'>, warn: Warn): DraftItem {
    return this.exactItem(tidyItem(fields), warn);
  }

  /** Changes only what Ticklist could not store. */
  exactItem(fields: Omit<DraftItem, 'children'>, warn: Warn): DraftItem {
    if (++this.items > MOST_ITEMS) throw tooManyItems();
    if (performance.now() > this.deadline) throw new Refusal('too-large', 'Files.tooSlow');
    return fitItem(fields, warn);
  }

  list(title: string | undefined, items: DraftItem[] = []): DraftChecklist {
    if (++this.lists > MOST_ITEMS) throw tooManyItems();
    return { title: tidyTitle(title?.trim() ? title : this.title, (message) => this.warnings.add(message)), items };
  }
}
