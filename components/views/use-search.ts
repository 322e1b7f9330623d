import { useSearchParams } from 'next/navigation';
import { useEffect, useState } from 'react';
import { useStore } from '@/components/store/provider';
import { type SearchTerms, searchTerms } from '@/rules/views/filters';
import { handOver } from '@/sync/page-lists';
import type { PackedLists } from '@/sync/types';

export interface Results {
  seed: PackedLists;
  more: boolean;
}

export type Search = (query: string) => Promise<Results>;

const PAUSE_MS = 200;

function queryOf(terms: SearchTerms): string {
  return String(new URLSearchParams(Object.entries(terms).filter(([, value]) => value !== '')));
}

interface Searching {
  terms: SearchTerms;
  setTerms: (terms: SearchTerms) => void;
  /** Whether the server has yet to answer for these terms. */
  pending: boolean;
  more: boolean;
}

/** Held items match as the person types. After a pause the address follows, and the server adds the rest. */
export function useSearch(search: Search | undefined, pageHasMore: boolean): Searching {
  const store = useStore();
  const params = useSearchParams();
  const addressed = searchTerms((name) => params.get(name));
  const [terms, setTerms] = useState(addressed);
  const [answered, setAnswered] = useState<{ query: string; more?: boolean }>({ query: queryOf(terms) });
  const query = queryOf(terms);
  const pending = query !== answered.query;

  // A link to another search, while this page is open.
  const [seen, setSeen] = useState(queryOf(addressed));
  const [written, setWritten] = useState(seen);
  if (queryOf(addressed) !== seen) {
    setSeen(queryOf(addressed));
    if (queryOf(addressed) !== written) setTerms(addressed);
  }

  useEffect(() => {
    if (!pending) return;
    let wanted = true;
    const ask = async (): Promise<void> => {
      // Offline, what is held is all that can be found.
      const results = await search?.(query).catch(() => undefined);
      if (!wanted) return;
      if (results) handOver(store, results.seed);
      void store.sync();
      setAnswered({ query, more: results?.more ?? false });
      setWritten(query);
      const opened = new URLSearchParams(location.search).get('item');
      history.replaceState(null, '', `?${query}${opened ? `&item=${encodeURIComponent(opened)}` : ''}`);
    };
    const timer = setTimeout(() => void ask(), PAUSE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [store, search, query, pending]);

  return { terms, setTerms, pending, more: params.has('page') ? pageHasMore : (answered.more ?? pageHasMore) };
}
