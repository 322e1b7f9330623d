import type { DraftChecklist } from './draft';

export interface WriteOptions {
  now: Date;
  /** The file is for one list, so its items need not each name it. */
  single: boolean;
  account?: { userName: string; timeZone?: string; locale?: string };
}

/** Takes the lists one at a time and yields the file in pieces, so that an export never holds everything at once. */
export type FormatWriter = (
  checklists: AsyncIterable<DraftChecklist> | Iterable<DraftChecklist>,
  options: WriteOptions,
) => AsyncGenerator<string>;
