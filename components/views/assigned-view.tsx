'use client';

import { UserCheck } from 'lucide';
import type { ReactNode } from 'react';
import { RowsPage } from './rows-page';
import { useStore } from '@/components/store/provider';
import { EmptyState } from '@/components/ui/empty-state';
import { Icon } from '@/components/ui/icon';
import { PageHeader } from '@/components/ui/page-header';
import { assignedTo } from '@/rules/views/filters';
import { FoundRows, useMatching, usePaged, type ViewProps } from './found';

export function AssignedView({ more }: ViewProps): ReactNode {
  const { userId = 0 } = useStore().account;
  const { shown, pager } = usePaged(useMatching(assignedTo(userId)), more);
  return (
    <RowsPage header={<PageHeader title="Assigned to me" icon={<Icon shape={UserCheck} className="text-violet" />} />}>
      <FoundRows label="Items" items={shown} />
      {pager}
      {shown.length === 0 && (
        <EmptyState icon={<Icon shape={UserCheck} />} title="Nothing is assigned to you">
          In a shared list, open an item and choose who it is for.
        </EmptyState>
      )}
    </RowsPage>
  );
}
