'use client';

import { UserCheck } from 'lucide';
import type { ReactNode } from 'react';
import { useStore } from '@/components/store/provider';
import { EmptyState } from '@/components/ui/empty-state';
import { Icon } from '@/components/ui/icon';
import { PageHeader } from '@/components/ui/page-header';
import { t } from '@/lib/messages';
import { assignedTo } from '@/rules/views/filters';
import { FoundRows, useMatching, usePaged, type ViewProps } from './found';
import { RowsPage } from './rows-page';

export function AssignedView({ more }: ViewProps): ReactNode {
  const { userId = 0 } = useStore().account;
  const { shown, pager } = usePaged(useMatching(assignedTo(userId)), more);
  return (
    <RowsPage
      header={<PageHeader title={t('Places.assigned')} icon={<Icon shape={UserCheck} className="text-violet" />} />}
    >
      <FoundRows label={t('Common.items')} items={shown} />
      {pager}
      {shown.length === 0 && (
        <EmptyState icon={<Icon shape={UserCheck} />} title={t('Assigned.emptyTitle')}>
          {t('Assigned.emptyHint')}
        </EmptyState>
      )}
    </RowsPage>
  );
}
