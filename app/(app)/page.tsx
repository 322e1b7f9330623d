import { ListChecks, Plus } from 'lucide';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { pageNumber, type QueryProps } from '@/app/_lib/query';
import { Tiles } from '@/components/overview/tiles';
import { NEW_LIST_DIALOG } from '@/components/palette/shortcuts';
import { Button, ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { Icon } from '@/components/ui/icon';
import { PageHeader } from '@/components/ui/page-header';
import { ShelfView } from './_checklists/shelf';
import { currentOverview } from './_shell/overview';

export const metadata: Metadata = { title: 'All lists' };

export default async function OverviewPage(props: QueryProps): Promise<ReactNode> {
  const overview = await currentOverview();
  const newList = (
    <Button variant="primary" popoverTarget={NEW_LIST_DIALOG}>
      <Icon shape={Plus} /> New list
    </Button>
  );
  const empty = (
    <EmptyState
      icon={<Icon shape={ListChecks} />}
      title="Start with a list"
      action={
        <>
          {newList}
          <ButtonLink href="/import">Import</ButtonLink>
        </>
      }
    >
      Groceries, a project, what to pack. Or bring your lists from Todoist, Google Tasks, Trello or a file.
    </EmptyState>
  );
  return (
    <div className="page">
      <PageHeader title="All lists">{overview.shelves.active.length > 0 && newList}</PageHeader>
      <Tiles overview={overview} />
      <ShelfView shelf="active" label="Your lists" page={await pageNumber(props)} empty={empty} />
    </div>
  );
}
