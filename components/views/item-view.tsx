'use client';

import { ChevronLeft, SearchX } from 'lucide';
import type { ReactNode } from 'react';
import { Editor, MenuButton, useSubject } from '@/components/detail/editor';
import { type WireCompletion, History } from '@/components/detail/history';
import { SubItems } from '@/components/detail/sub-items';
import type { ListPaging } from '@/components/items/growing-rows';
import { TabTitle } from '@/components/store/tab-title';
import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { Icon } from '@/components/ui/icon';
import { t } from '@/lib/messages';
import { RowsPage } from './rows-page';

interface Props {
  /** An id or a uid. */
  name: string;
  /** Stands in for the editor when there is no script. */
  form?: ReactNode;
  paging?: ListPaging;
  completions?: WireCompletion[];
}

/** An item on a page of its own. */
export function ItemView({ name, form, paging, completions }: Props): ReactNode {
  const subject = useSubject(name);
  if (!subject) {
    return (
      <EmptyState
        heading="h1"
        icon={<Icon shape={SearchX} />}
        title={t('Details.goneTitle')}
        action={<ButtonLink href="/trash">{t('Details.lookInTrash')}</ButtonLink>}
      >
        {t('Details.goneHint')}
      </EmptyState>
    );
  }
  const { item, list } = subject;
  const header = (
    <div className="mb-2 flex items-center justify-between gap-2 md:-mt-6">
      <ButtonLink
        href={`/lists/${item.checklist}#item-${item.checklistItemId}`}
        variant="ghost"
        className="-ml-2 min-w-0 shrink gap-1 px-1.5"
      >
        <Icon shape={ChevronLeft} /> <bdi className="truncate">{list.header.title}</bdi>
      </ButtonLink>
      <h1 className="sr-only">{item.itemText}</h1>
      <MenuButton {...subject} />
    </div>
  );
  return (
    <RowsPage header={header}>
      <TabTitle title={item.itemText} />
      <div key={item.meta.uid}>
        <div className={form ? 'noscript:hidden' : undefined}>
          <Editor {...subject} />
        </div>
        <div className="hidden noscript:block">{form}</div>
        <SubItems {...subject} paging={paging} />
        <History {...subject} rendered={completions} />
      </div>
    </RowsPage>
  );
}
