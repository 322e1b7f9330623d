import { Archive } from 'lucide';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { ShelfView } from '@/app/(app)/_checklists/shelf';
import { signedIn } from '@/app/_lib/actor';
import { pageNumber, type QueryProps } from '@/app/_lib/query';
import { EmptyState } from '@/components/ui/empty-state';
import { Icon } from '@/components/ui/icon';
import { PageHeader } from '@/components/ui/page-header';

export const metadata: Metadata = { title: 'Archived' };

export default async function ArchivedPage(props: QueryProps): Promise<ReactNode> {
  await signedIn();
  const empty = (
    <EmptyState icon={<Icon shape={Archive} />} title="Nothing is archived">
      When you are done with a list but want to keep it, choose “Archive” in its menu.
    </EmptyState>
  );
  return (
    <div className="page">
      <PageHeader title="Archived" description="Kept for good, but out of the sidebar, Today and Upcoming." />
      <ShelfView shelf="archived" label="Archived lists" page={await pageNumber(props)} empty={empty} />
    </div>
  );
}
