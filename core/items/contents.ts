// Lists with their items.
import type { Actor } from '@/core/actor';
import { type Checklist, getChecklist } from '@/core/checklists/access';
import { listChecklists } from '@/core/checklists/queries';
import { breathe } from '@/formats/breathe';
import { chunks } from '@/lib/chunks';
import { read, type Row, snapshot } from '@/lib/database';
import { select } from '@/lib/database/sql';
import type { Item } from '@/rules/items/item';
import { inDisplayOrder } from '@/rules/items/tree';
import type { Positioned } from '@/rules/order';
import type { Ref } from '@/rules/refs';
import { toItem } from './rows';

/** A page of lists ends early once it holds this many items. */
const PAGE_ITEMS = 20_000;

export interface ChecklistWithItems extends Checklist {
  /** In display order, each parent before its children. */
  items: Item[];
}

/** One query, however many lists. They must be authorized already, and read in the same snapshot. */
export async function withItems(actor: Actor, checklists: Checklist[]): Promise<ChecklistWithItems[]> {
  const filled = new Map(
    checklists.map((checklist): [number, ChecklistWithItems] => [checklist.id, { ...checklist, items: [] }]),
  );
  const rows = await read((db) =>
    db.item.findMany({
      where: { checklistId: { in: [...filled.keys()] }, deletedAt: null },
      omit: { searchText: true },
    }),
  );
  for (const row of rows) filled.get(row.checklistId)?.items.push(toItem(actor, row));
  return [...filled.values()].map((checklist) => ({ ...checklist, items: inDisplayOrder(checklist.items) }));
}

export function getChecklistWithItems(actor: Actor, ref: Ref): Promise<ChecklistWithItems> {
  return snapshot(async () => {
    const checklist = await getChecklist(actor, ref);
    const rows = await select<Row.Item>`
      SELECT * FROM checklistitems WHERE "checklistId" = ${checklist.id} AND "deletedAt" IS NULL`;
    return { ...checklist, items: inDisplayOrder(rows.map((row) => toItem(actor, row))) };
  });
}

export interface ChecklistPage {
  checklists: ChecklistWithItems[];
  next?: Positioned;
}

export function pageOfChecklists(actor: Actor, limit: number, after?: Positioned): Promise<ChecklistPage> {
  return snapshot(async () => {
    const candidates = await listChecklists(actor, { after, take: limit + 1 });
    const page: Checklist[] = [];
    let items = 0;
    for (const checklist of candidates.slice(0, limit)) {
      page.push(checklist);
      items += checklist.itemCount;
      if (items >= PAGE_ITEMS) break;
    }
    const last = page.at(-1);
    const next = last && page.length < candidates.length ? { id: last.id, position: last.position } : undefined;
    return { checklists: await withItems(actor, page), next };
  });
}

/** Small enough that other requests get their turn often. */
const ROWS_AT_ONCE = 1000;

/** For an authorized list, inside a snapshot. It is read bit by bit, and its items are in no order. */
export async function withEveryItem(
  actor: Actor,
  checklist: Checklist,
  withTrash: boolean,
): Promise<ChecklistWithItems> {
  const where = { checklistId: checklist.id, deletedAt: withTrash ? undefined : null };
  const items: Item[] = [];
  for (const some of chunks(await read((db) => db.item.findMany({ where, select: { id: true } })), ROWS_AT_ONCE)) {
    const id = { in: some.map((row) => row.id) };
    const rows = await read((db) => db.item.findMany({ where: { id }, omit: { searchText: true } }));
    items.push(...rows.map((row) => toItem(actor, row)));
    await breathe();
  }
  return { ...checklist, items };
}
