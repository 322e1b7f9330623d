import { pageOf } from '@/app/_items/loads';
import { loadPage, type Query, type PageLoad } from '@/app/_items/page-lists';
import { type Actor, zoneOf } from '@/core/actor';
import { findItems } from '@/core/items/search';
import { today } from '@/lib/dates/due';
import { isRefusal } from '@/lib/errors';
import { searchFilter, searchTerms } from '@/rules/views/filters';

export function loadResults(actor: Actor, query: Query): Promise<PageLoad & { more: boolean }> {
  const terms = searchTerms((name) => query[name]);
  const filter = searchFilter(terms, today(zoneOf(actor)));
  const nothing = { items: [], more: false };
  return loadPage(actor, query, async () => {
    try {
      return filter ? await findItems(actor, filter, pageOf(query, 'newest')) : nothing;
    } catch (error) {
      // Words that no item can hold, or a list that is not there, match nothing.
      if (isRefusal(error) && error.code !== 'unavailable') return nothing;
      throw error;
    }
  });
}
