'use client';

import { Hash } from 'lucide';
import type { ReactNode } from 'react';
import { QuickAdd } from '@/components/quick-add/quick-add';
import { EmptyState } from '@/components/ui/empty-state';
import { Icon } from '@/components/ui/icon';
import { PageHeader } from '@/components/ui/page-header';
import { t } from '@/lib/messages';
import { labelled } from '@/rules/views/filters';
import { FoundRows, useMatching, usePaged, type ViewProps } from './found';
import { RowsPage } from './rows-page';

export function LabelView({ label, more }: ViewProps & { label: string }): ReactNode {
  const { shown, pager } = usePaged(useMatching(labelled(label)), more);
  return (
    <RowsPage header={<PageHeader title={label} icon={<Icon shape={Hash} className="text-muted" />} />}>
      <FoundRows label={t('Common.items')} items={shown} />
      {pager}
      <QuickAdd label={label} placeholder={t('Label.add')} />
      {shown.length === 0 && (
        <EmptyState icon={<Icon shape={Hash} />} title={t('Label.emptyTitle')}>
          {t('Label.emptyHint')}
        </EmptyState>
      )}
    </RowsPage>
  );
}
