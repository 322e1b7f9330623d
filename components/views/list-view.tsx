'use client';

import { CheckCheck, ChevronRight, Inbox, ListChecks, SearchX } from 'lucide';
import { usePathname, useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { HeaderView } from '@/components/checklists/header-view';
import { GrowingRows, type ListPaging } from '@/components/items/growing-rows';
import { linesOf } from '@/components/items/lines';
import { showsAsOpen } from '@/components/items/lingering';
import { useMarks } from '@/components/items/marks';
import { rightsIn } from '@/components/items/rights';
import { Rows } from '@/components/items/rows';
import { QuickAdd } from '@/components/quick-add/quick-add';
import { useHydrated, useStore, useStoreState } from '@/components/store/provider';
import { TabTitle } from '@/components/store/tab-title';
import { EmptyState } from '@/components/ui/empty-state';
import { Icon } from '@/components/ui/icon';
import { rich } from '@/components/ui/rich';
import { t } from '@/lib/messages';
import { SHORT_LIST } from '@/rules/views/paging';
import { inboxOf } from '@/sync/held';
import { listNamed } from '@/sync/overview';
import { childrenOf, holdsOpenItem, treeOf } from '@/sync/tree';
import type { HeldItem, HeldList } from '@/sync/types';
import { RowsPage } from './rows-page';
import { Switch } from './switch';

function Empty({ inbox, allDone, canAdd }: { inbox: boolean; allDone: boolean; canAdd: boolean }): ReactNode {
  if (allDone) return <EmptyState icon={<Icon shape={CheckCheck} />} title={t('List.allDone')} />;
  return (
    <EmptyState
      icon={inbox ? <Icon shape={Inbox} /> : <Icon shape={ListChecks} />}
      title={inbox ? t('List.inboxEmpty') : t('List.emptyTitle')}
    >
      {canAdd && t('List.emptyHint')}
    </EmptyState>
  );
}

function Finished({ list, roots }: { list: HeldList; roots: HeldItem[] }): ReactNode {
  const { folded } = useMarks();
  return (
    <details className="finished group mt-6">
      <summary className="-ml-1 flex min-h-9 w-fit items-center gap-2 rounded-md px-1 text-sm font-medium text-muted hover:text-ink pointer-coarse:min-h-11">
        <Icon shape={ChevronRight} className="mx-0.5 size-4 transition-transform group-open:rotate-90 print:hidden" />
        {rich('List.finishedHeading', { count: <span className="font-normal tabular-nums">{roots.length}</span> })}
      </summary>
      <Rows label={t('List.finishedItems')} lines={linesOf(treeOf(list), roots, folded)} outline />
    </details>
  );
}

interface Props {
  /** Its id or its uid. Without it, the Inbox. */
  name?: number | string;
  paging?: ListPaging;
}

export function ListView({ name, paging }: Props): ReactNode {
  const { account } = useStore();
  const { lists } = useStoreState();
  const { lingering } = useMarks();
  const path = usePathname();
  const askedFinished = useSearchParams().has('finished');
  const hydrated = useHydrated();
  const list = name === undefined ? inboxOf(lists) : listNamed(lists, name);
  if (!list && name !== undefined) {
    // Whoever deleted it here is a moment from the next page.
    if (hydrated && location.pathname !== path) return null;
    return (
      <EmptyState heading="h1" icon={<Icon shape={SearchX} />} title={t('List.goneTitle')}>
        <TabTitle title={t('List.goneTitle')} />
        {t('List.goneHint')}
      </EmptyState>
    );
  }

  // In part of a list, an item whose parent is not held is still not a top-level one.
  const roots = childrenOf(treeOf(list)).filter(({ parent }) => list?.whole || parent === undefined);
  const isOpen = (item: HeldItem): boolean => showsAsOpen(item, lingering) || holdsOpenItem(treeOf(list), item);
  const [open, finished] = [roots.filter(isOpen), roots.filter((item) => !isOpen(item))];
  // Under a list that grows as it is scrolled, the finished items would be out of reach.
  const long = list !== undefined && (!list.whole || list.items.size > SHORT_LIST);
  const onFinished = long && askedFinished;
  const canAdd = !list || rightsIn(list, account) !== 'view';
  const parts = [
    { href: path, label: t('List.openTab'), current: !onFinished },
    { href: `${path}?finished`, label: t('List.finishedTab'), current: onFinished },
  ];

  return (
    <RowsPage header={<HeaderView list={list} />}>
      {list && <TabTitle title={list.header.title} />}
      {long && (
        <div className="mb-3">
          <Switch label={t('List.tabs')} links={parts} />
        </div>
      )}
      {list && !onFinished && <GrowingRows label={t('Common.items')} list={list} roots={open} paging={paging} />}
      {list && onFinished && (
        <GrowingRows label={t('List.finishedItems')} list={list} roots={finished} paging={paging} />
      )}
      {canAdd && !onFinished && (
        <QuickAdd checklistId={name === undefined ? undefined : list?.header.checklistId} placeholder={t('List.add')} />
      )}
      {open.length === 0 && !long && (
        <Empty inbox={!list || !!list.header.meta.inbox} allDone={finished.length > 0} canAdd={canAdd} />
      )}
      {list && !long && finished.length > 0 && <Finished list={list} roots={finished} />}
    </RowsPage>
  );
}
