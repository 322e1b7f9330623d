import type { Actor } from '@/core/actor';
import { type Checklist, getChecklist } from '@/core/checklists/access';
import { byVersion } from '@/core/checklists/by-version';
import { type Prisma, snapshot } from '@/lib/database';
import { select } from '@/lib/database/sql';
import type { Item } from '@/rules/items/item';
import { idsOf } from '@/rules/items/tree';
import { type Ref, safeId } from '@/rules/refs';
import { PAGE_ROWS, SHORT_LIST } from '@/rules/views/paging';
import { IDS_AT_ONCE } from './family';
import { toItem } from './rows';

export interface Screenful {
  items: Item[];
  /** Whether there is a next page. */
  more: boolean;
  /** Whether sub-items were left out. */
  cut: boolean;
}

interface Part {
  page: number;
  /** Top-level items that are finished or are not, or else one item's sub-items. */
  of: { finished: boolean } | { parentId: number };
}

const remember = byVersion<number[]>({ name: 'aboveOpenItems', maxSize: 100_000, sizeOf: ({ length }) => length });

/** Nearly always none, since unticking an item reopens those above it. */
async function finishedAboveOpen({ id }: Checklist): Promise<number[]> {
  const rows = await select<{ id: number }>`
    WITH RECURSIVE above(id, "parentId") AS (
      SELECT p.id, p."parentId" FROM checklistitems i JOIN checklistitems p ON p.id = i."parentId"
      WHERE i."checklistId" = ${id} AND i."parentId" IS NOT NULL AND NOT i.finished AND i."deletedAt" IS NULL AND p.finished
      UNION SELECT p.id, p."parentId" FROM above JOIN checklistitems p ON p.id = above."parentId" WHERE p.finished
    ) SELECT id FROM above WHERE "parentId" IS NULL LIMIT ${IDS_AT_ONCE}`;
  return idsOf(rows);
}

async function topLevel(checklist: Checklist, finished: boolean): Promise<Prisma.ItemWhereInput> {
  const ids = checklist.finishedCount === 0 ? [] : await remember(checklist, () => finishedAboveOpen(checklist));
  if (ids.length === 0) return { parentId: null, finished };
  return {
    parentId: null,
    ...(finished ? { finished, id: { notIn: ids } } : { OR: [{ finished }, { id: { in: ids } }] }),
  };
}

/** A page of a list's items with their sub-items. */
export function loadScreenful(actor: Actor, ref: Ref, { page, of }: Part): Promise<Screenful> {
  return snapshot(async (db) => {
    const checklist = await getChecklist(actor, ref);
    const checklistId = checklist.id;
    const load = async (where: Prisma.ItemWhereInput, take: number, skip?: number): Promise<Item[]> => {
      const rows = await db.item.findMany({
        where: { checklistId, deletedAt: null, ...where },
        orderBy: [{ parentId: 'asc' }, { position: 'asc' }],
        omit: { searchText: true },
        take,
        skip,
      });
      return rows.map((row) => toItem(actor, row));
    };

    const start = 'finished' in of ? await topLevel(checklist, of.finished) : { parentId: safeId(of.parentId) };
    const top = await load(start, PAGE_ROWS + 1, (page - 1) * PAGE_ROWS);
    const items = top.slice(0, PAGE_ROWS);
    const most = items.length + SHORT_LIST;
    for (let level = [...items]; level.length > 0 && items.length <= most; items.push(...level)) {
      level = await load({ parentId: { in: idsOf(level) } }, most + 1 - items.length);
    }
    return { items: items.slice(0, most), more: top.length > PAGE_ROWS, cut: items.length > most };
  });
}
