'use client';

import { Hash } from 'lucide';
import type { ReactNode } from 'react';
import { RowsPage } from './rows-page';
import { QuickAdd } from '@/components/quick-add/quick-add';
import { EmptyState } from '@/components/ui/empty-state';
import { Icon } from '@/components/ui/icon';
import { PageHeader } from '@/components/ui/page-header';
import { labelled } from '@/rules/views/filters';
import { FoundRows, useMatching, usePaged, type ViewProps } from './found';

export function LabelView({ label, more }: ViewProps & { label: string }): ReactNode {
  const { shown, pager } = usePaged(useMatching(labelled(label)), more);
  return (
    <RowsPage header={<PageHeader title={label} icon={<Icon shape={Hash} className="text-muted" />} />}>
      <FoundRows label="Items" items={shown} />
      {pager}
      <QuickAdd label={label} placeholder="Add an item with this label" />
      {shown.length === 0 && (
        <EmptyState icon={<Icon shape={Hash} />} title="No open items have this label">
          To label an item in any list, type # and the label as you add it.
        </EmptyState>
      )}
    </RowsPage>
  );
}
