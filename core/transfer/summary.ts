import { type DraftChecklist, gatherFields } from '@/formats/draft';
import type { ColumnField } from '@/formats/names';
import { HELD_COLUMNS } from '@/formats/table/columns';
import { walk } from '@/formats/tree';
import { t } from '@/lib/messages';
import type { SetFields } from '@/rules/items/fields';
import type { ImportPlan } from './plan';

const LISTS_SHOWN = 20;
const ITEMS_SHOWN = 6;

export interface ListSummary extends Pick<DraftChecklist, 'title' | 'color'> {
  /** Once the list exists. */
  checklistId?: number;
  itemCount: number;
  finishedCount: number;
  /** Without their notes, which can be long. */
  firstItems: (SetFields & { finished: boolean; depth: number })[];
}

/** A plan in a size that suits a screen, however large the file. */
export interface ImportSummary extends Pick<ImportPlan, 'format' | 'warnings' | 'table' | 'dateOrder' | 'encoding'> {
  /** Once it has been carried out. */
  importId?: number;
  /** With a table: what a column can be said to hold, each with its name. */
  columnChoices?: { field: ColumnField; name: string }[];
  listCount: number;
  itemCount: number;
  firstLists: ListSummary[];
}

function summariseList({ title, color, items, stored }: DraftChecklist, exists: boolean): ListSummary {
  const summary: ListSummary = {
    title,
    color,
    checklistId: exists ? stored?.id : undefined,
    itemCount: 0,
    finishedCount: 0,
    firstItems: [],
  };
  for (const { item, depth } of walk(items)) {
    if (item.stored?.deletedAt) continue;
    const { finished } = item;
    if (++summary.itemCount <= ITEMS_SHOWN)
      summary.firstItems.push({ ...gatherFields((name) => item[name]), notes: undefined, finished, depth });
    if (finished) summary.finishedCount++;
  }
  return summary;
}

/** What goes straight to the trash is not counted. */
export function summarise(
  { format, warnings, table, dateOrder, encoding, checklists }: ImportPlan,
  importId?: number,
): ImportSummary {
  const lists = checklists
    .filter(({ stored }) => !stored?.deletedAt)
    .map((list) => summariseList(list, importId !== undefined));
  const itemCount = lists.reduce((sum, list) => sum + list.itemCount, 0);
  return {
    importId,
    format,
    warnings,
    table,
    columnChoices: table && HELD_COLUMNS.map(([field, { label }]) => ({ field, name: t(label) })),
    dateOrder,
    encoding,
    listCount: lists.length,
    itemCount,
    firstLists: lists.slice(0, LISTS_SHOWN),
  };
}
