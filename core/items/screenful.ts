import type { Actor } from '@/core/actor';
import { getChecklist } from '@/core/checklists/access';
import { type Ref, safeId } from '@/rules/refs';
import { type Prisma, snapshot } from '@/lib/database';
import { idsOf } from './family';
import type { Item } from '@/rules/items/item';
import { PAGE_ROWS, SHORT_LIST } from '@/rules/views/paging';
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

/** A page of a list's items with their sub-items, at a cost that does not grow with the list. */
export function loadScreenful(actor: Actor, ref: Ref, { page, of }: Part): Promise<Screenful> {
  return snapshot(async (db) => {
    const { id: checklistId } = await getChecklist(actor, ref);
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

    const start = 'finished' in of ? { parentId: null, ...of } : { parentId: safeId(of.parentId) };
    const top = await load(start, PAGE_ROWS + 1, (page - 1) * PAGE_ROWS);
    const items = top.slice(0, PAGE_ROWS);
    const most = items.length + SHORT_LIST;
    for (let level = [...items]; level.length > 0 && items.length <= most; items.push(...level)) {
      level = await load({ parentId: { in: idsOf(level) } }, most + 1 - items.length);
    }
    return { items: items.slice(0, most), more: top.length > PAGE_ROWS, cut: items.length > most };
  });
}
