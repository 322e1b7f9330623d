// Neither database can use an ordinary index to find text inside text, and a trigram index would slow every write. So a
// large account's folded text is kept in memory, by list version, to say which few rows the database need look at.
import type { Checklist } from '@/core/checklists/access';
import { byVersion } from '@/core/checklists/by-version';
import { select } from '@/lib/database/sql';

/** With fewer items the database is as quick, and more would not stay in memory. */
const [FEWEST_ITEMS, MOST_ITEMS] = [2000, 200_000];
const KEPT_CHARACTERS = 12_000_000;

interface Index {
  /** Each item's text, with a NUL after it. */
  text: string;
  /** Where each item's text ends, and its id. */
  ends: number[];
  ids: number[];
  /** Items whose text is too long to keep, and so might hold any word. */
  long: number[];
}

const remember = byVersion<Index>({
  name: 'textIndex',
  maxSize: KEPT_CHARACTERS,
  sizeOf: ({ text, ids, long }) => text.length + 8 * (ids.length + long.length),
});

async function indexOf({ id }: Checklist): Promise<Index> {
  const rows = await select<{ id: number; text: string | null }>`
    SELECT id, CASE WHEN length("searchText") <= 300 THEN "searchText" END AS text
    FROM checklistitems WHERE "checklistId" = ${id} AND "deletedAt" IS NULL`;
  const short = rows.filter((row): row is { id: number; text: string } => row.text !== null);
  let end = -1;
  return {
    text: short.map(({ text }) => text).join('\0'),
    ends: short.map(({ text }) => (end += text.length + 1)),
    ids: short.map(({ id }) => id),
    long: rows.filter(({ text }) => text === null).map(({ id }) => id),
  };
}

/** In rising order, ids that include every item with this folded word. Undefined if the database should search alone. */
export async function candidatesFor(checklists: Checklist[], word: string): Promise<Int32Array | undefined> {
  const total = checklists.reduce((sum, { itemCount }) => sum + itemCount, 0);
  if (total < FEWEST_ITEMS || total > MOST_ITEMS) return undefined;
  const found: number[] = [];
  for (const checklist of checklists.filter(({ itemCount }) => itemCount > 0)) {
    const { text, ends, ids, long } = await remember(checklist, () => indexOf(checklist));
    for (let item = 0, at = text.indexOf(word); at >= 0; at = text.indexOf(word, ends[item])) {
      while ((ends[item] ?? Infinity) <= at) item++;
      found.push(ids[item] ?? 0);
    }
    for (const id of long) found.push(id);
  }
  return Int32Array.from(found).sort();
}
