import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { loadList } from '@/app/_items/loads';
import { loadPage, type Query } from '@/app/_items/page-lists';
import { WithItems } from '@/app/_items/with-items';
import { orNotFound, signedIn } from '@/app/_lib/actor';
import { ListView } from '@/components/views/list-view';
import { getChecklist } from '@/core/checklists/access';
import { findInbox } from '@/core/checklists/queries';
import { t } from '@/lib/messages';

export const generateMetadata = (): Metadata => ({ title: t('Places.inbox') });

export default async function InboxPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const [actor, query] = await Promise.all([signedIn(), searchParams]);
  const id = await orNotFound(findInbox(actor));
  const loaded = id
    ? await loadList(actor, await getChecklist(actor, id), query)
    : await loadPage(actor, query, async () => ({ items: [], paging: undefined }));
  return (
    <WithItems actor={actor} loaded={loaded}>
      <ListView paging={loaded.paging} />
    </WithItems>
  );
}
