import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import type { Query } from '@/app/_items/page-lists';
import { WithItems } from '@/app/_items/with-items';
import { signedIn } from '@/app/_lib/actor';
import { SearchView } from '@/components/views/search-view';
import { t } from '@/lib/messages';
import { search } from './actions';
import { loadResults } from './load';

export const generateMetadata = (): Metadata => ({ title: t('Places.search') });

export default async function SearchPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const actor = await signedIn();
  const loaded = await loadResults(actor, await searchParams);
  return (
    <WithItems actor={actor} loaded={loaded}>
      <SearchView more={loaded.more} search={search} />
    </WithItems>
  );
}
