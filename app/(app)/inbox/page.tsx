import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { ListPage } from '@/app/_items/list-page';
import { loadPage, type Query } from '@/app/_items/page-lists';
import { WithItems } from '@/app/_items/with-items';
import { orNotFound, signedIn } from '@/app/_lib/actor';
import { ListView } from '@/components/views/list-view';
import { getChecklist } from '@/core/checklists/access';
import { findInbox } from '@/core/checklists/queries';

export const metadata: Metadata = { title: 'Inbox' };

export default async function InboxPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const [actor, query] = await Promise.all([signedIn(), searchParams]);
  const id = await orNotFound(findInbox(actor));
  // Called and not rendered, so that the add box stays mounted when the first item brings the Inbox into being.
  if (id) return ListPage({ actor, checklist: await getChecklist(actor, id), query });
  return (
    <WithItems actor={actor} loaded={await loadPage(actor, query, async () => ({ items: [] }))}>
      <ListView />
    </WithItems>
  );
}
