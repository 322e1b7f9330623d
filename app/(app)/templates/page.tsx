import { LayoutTemplate, Plus } from 'lucide';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { create } from '@/app/(app)/_checklists/actions';
import { ShelfView } from '@/app/(app)/_checklists/shelf';
import { signedIn } from '@/app/_lib/actor';
import { pageNumber, type QueryProps } from '@/app/_lib/query';
import { ChecklistDialog } from '@/components/checklists/checklist-dialog';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { Icon } from '@/components/ui/icon';
import { PageHeader } from '@/components/ui/page-header';

export const metadata: Metadata = { title: 'Templates' };

const DIALOG = 'new-template';

export default async function TemplatesPage(props: QueryProps): Promise<ReactNode> {
  await signedIn();
  const empty = (
    <EmptyState icon={<Icon shape={LayoutTemplate} />} title="No templates yet">
      Write a packing list or a release checklist once, then start a fresh run each time. Any list can become one:
      choose “Save as template” in its menu.
    </EmptyState>
  );
  return (
    <div className="page">
      <PageHeader title="Templates" description="Checklists that you go through again and again.">
        <Button variant="primary" popoverTarget={DIALOG}>
          <Icon shape={Plus} /> New template
        </Button>
      </PageHeader>
      <ChecklistDialog
        id={DIALOG}
        title="New template"
        button="Create template"
        action={create}
        values={{ template: 'yes' }}
      />
      <ShelfView shelf="templates" label="Templates" page={await pageNumber(props)} empty={empty} />
    </div>
  );
}
