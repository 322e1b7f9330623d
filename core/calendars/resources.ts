import type { Actor } from '@/core/actor';
import { getChecklist } from '@/core/checklists/access';
import { holdersOfNames, type Identity, IDENTITY, nameOf, uidOf } from '@/core/items/calendar-names';
import { toDraft } from '@/core/items/drafts';
import { toItem } from '@/core/items/rows';
import type { Todo } from '@/formats/ical/todo';
import { writeTodoCalendar } from '@/formats/ical/write-todo';
import { chunks } from '@/lib/chunks';
import { read, snapshot } from '@/lib/database';
import type { Repeat } from '@/lib/dates/types';
import type { Item } from '@/rules/items/item';
import { idsOf } from '@/rules/items/tree';
import { sortOrderOf } from './sort-order';

/** Few enough that a long list is never all in memory, and other requests get their turn. */
const AT_ONCE = 250;

/** All that most requests need of an item, and cheap to read for a whole list. */
export interface ResourceEntry {
  id: number;
  name: string;
  uid: string;
  version: number;
}

export interface TodoResource extends ResourceEntry {
  item: Item;
  todo: Todo & { uid: string };
  /** The item as an iCalendar object. It changes only when `version` does. */
  text: string;
}

function toEntry(row: Identity): ResourceEntry {
  return { id: row.id, name: nameOf(row), uid: uidOf(row), version: row.version };
}

/** A client counts COUNT from the date that it is given, so it is told what is left. */
export function remainingRepeat({ repeat, series }: Item): Repeat | undefined {
  const left = (count: string): string => String(Math.max(1, Number(count) - (series?.done ?? 0)));
  return repeat ? { ...repeat, rule: repeat.rule.replace(/(?<=\bCOUNT=)\d+/, left) } : undefined;
}

/** Those of the items that are still in the list, which must be authorized already. */
async function loadResources(checklistId: number, ids: number[]): Promise<TodoResource[]> {
  const rows = await read((db) =>
    db.item.findMany({
      where: { id: { in: ids } },
      include: { parent: { select: { uid: true, davUid: true } } },
      omit: { searchText: true },
      orderBy: { id: 'asc' },
    }),
  );
  return rows
    .filter((row) => row.checklistId === checklistId && !row.deletedAt)
    .map((row) => {
      const item = toItem(null, row);
      const todo = {
        ...toDraft(item),
        repeat: remainingRepeat(item),
        uid: uidOf(row),
        parentUid: row.parent ? uidOf(row.parent) : (row.davParentUid ?? undefined),
        sortOrder: sortOrderOf(row.position),
        updatedAt: row.updatedAt,
        kept: row.davExtra ?? undefined,
      };
      // Text may hold two characters that XML cannot, and GET must give what REPORT does.
      const text = writeTodoCalendar(todo, row.updatedAt).replace(/[\uFFFE\uFFFF]/g, '\uFFFD');
      return { ...toEntry(row), item, todo, text };
    });
}

export async function loadResource(checklistId: number, name: string): Promise<TodoResource | undefined> {
  const holders = await holdersOfNames(checklistId, [name]);
  return holders.length > 0 ? (await loadResources(checklistId, idsOf(holders)))[0] : undefined;
}

export function findResource(actor: Actor, checklistId: number, name: string): Promise<TodoResource | undefined> {
  return snapshot(async () => loadResource((await getChecklist(actor, checklistId)).id, name));
}

export async function entriesSince(checklistId: number, version: number): Promise<ResourceEntry[]> {
  const where = { checklistId, version: { gt: version }, deletedAt: null };
  return (await read((db) => db.item.findMany({ where, select: IDENTITY }))).map(toEntry);
}

export async function listEntries(actor: Actor, checklistId: number): Promise<ResourceEntry[]> {
  return entriesSince((await getChecklist(actor, checklistId)).id, 0);
}

export async function findEntries(actor: Actor, checklistId: number, names: string[]): Promise<ResourceEntry[]> {
  return (await holdersOfNames((await getChecklist(actor, checklistId)).id, names)).map(toEntry);
}

/** Reads on demand and outside any transaction, so a slow client holds nothing up. An item that has gone is skipped. */
export async function* readResources(
  actor: Actor,
  checklistId: number,
  entries: ResourceEntry[],
): AsyncGenerator<TodoResource> {
  for (const some of chunks(entries, AT_ONCE)) {
    yield* await loadResources((await getChecklist(actor, checklistId)).id, idsOf(some));
  }
}
