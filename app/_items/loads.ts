import { orNotFound } from '@/app/_lib/actor';
import type { ListPaging } from '@/components/items/growing-rows';
import type { Actor } from '@/core/actor';
import type { Checklist } from '@/core/checklists/access';
import { loadScreenful } from '@/core/items/screenful';
import { findItems, type ItemPage } from '@/core/items/search';
import type { ItemFilter } from '@/rules/views/filters';
import { PAGE_ROWS, pageNumber, SHORT_LIST } from '@/rules/views/paging';
import { loadPage, type Query, type PageLoad } from './page-lists';

/** A short list whole. Of a long one, the first screenfuls, or those under one of its items. */
export function loadList(
  actor: Actor,
  { id, itemCount }: Checklist,
  query: Query,
  parentId?: number,
): Promise<PageLoad & { paging: ListPaging }> {
  return loadPage(actor, query, async () => {
    const list = { id, whole: itemCount <= SHORT_LIST };
    if (list.whole) return { items: [], list, paging: { rows: itemCount, more: false, cut: false } };
    const part = {
      page: pageNumber(query.page),
      of: parentId ? { parentId } : { finished: query.finished !== undefined },
    };
    const { items, more, cut } = await orNotFound(loadScreenful(actor, id, part));
    return { items, list, paging: { rows: items.length, more, cut } };
  });
}

export function pageOf(query: Query, order: ItemPage['order']): ItemPage {
  return { order, limit: PAGE_ROWS, offset: (pageNumber(query.page) - 1) * PAGE_ROWS };
}

/** One page of the items that match, soonest due first. */
export function loadFound(actor: Actor, filter: ItemFilter, query: Query): Promise<PageLoad & { more: boolean }> {
  return loadPage(actor, query, () => findItems(actor, filter, pageOf(query, 'due')));
}
