import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { loadFound } from '@/app/_items/loads';
import type { Query } from '@/app/_items/page-lists';
import { WithItems } from '@/app/_items/with-items';
import { signedIn } from '@/app/_lib/actor';
import { AssignedView } from '@/components/views/assigned-view';
import { t } from '@/lib/messages';
import { assignedTo } from '@/rules/views/filters';

export const generateMetadata = (): Metadata => ({ title: t('Places.assigned') });

export default async function AssignedPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const actor = await signedIn();
  const loaded = await loadFound(actor, assignedTo(actor.userId), await searchParams);
  return (
    <WithItems actor={actor} loaded={loaded}>
      <AssignedView more={loaded.more} />
    </WithItems>
  );
}
