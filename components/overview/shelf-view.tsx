'use client';

import { Archive, LayoutTemplate, ListChecks, Plus } from 'lucide';
import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { useChecklistActions } from '@/components/checklists/actions';
import { ChecklistDialog } from '@/components/checklists/checklist-dialog';
import { openIn } from '@/components/checklists/progress';
import { NEW_LIST_DIALOG } from '@/components/palette/shortcuts';
import { useOverview } from '@/components/store/provider';
import { Button, ButtonLink } from '@/components/ui/button';
import { DESTINATIONS } from '@/components/ui/destinations';
import { EmptyState } from '@/components/ui/empty-state';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { Pager } from '@/components/ui/pager';
import { formatNumber, t } from '@/lib/messages';
import type { Shelf } from '@/rules/views/overview';
import { pageNumber } from '@/rules/views/paging';
import { ListSummary } from './list-summary';
import { SortableLists } from './sortable-lists';

const PAGE_SIZE = 50;
const NEW_TEMPLATE_DIALOG = 'new-template';

/** A page of a shelf's lists. The children stand in for an empty one. */
function Lists({ shelf, label, children }: { shelf: Shelf; label: string; children: ReactNode }): ReactNode {
  const lists = useOverview().shelves[shelf];
  const actions = useChecklistActions();
  const page = Math.min(pageNumber(useSearchParams().get('page')), Math.ceil(lists.length / PAGE_SIZE));
  if (lists.length === 0 || !actions) return children;
  const start = (page - 1) * PAGE_SIZE;
  const rows = lists.slice(start, start + PAGE_SIZE).map((list, at) => ({
    list,
    content: <ListSummary lists={lists} index={start + at} checklist={list} actions={actions} />,
  }));
  return (
    <>
      <SortableLists label={label} rows={rows} precedingId={lists[start - 1]?.id} move={actions.move} />
      <Pager page={page} more={start + PAGE_SIZE < lists.length} />
    </>
  );
}

/** How much is waiting in each view. On a phone, where the sidebar is hidden, also the quick way there. */
function Tiles(): ReactNode {
  const { inbox, today, assigned } = useOverview();
  const tiles = [
    { ...DESTINATIONS.today, count: today },
    { ...DESTINATIONS.inbox, count: openIn(inbox) },
    { ...DESTINATIONS.assigned, title: 'Shelves.assignedTile' as const, count: assigned },
  ];
  return (
    <ul className="mb-6 grid grid-cols-3 gap-2.5 sm:gap-3 print:hidden">
      {tiles.map(({ href, title, icon, tint, count }) => (
        <li key={href}>
          <Link href={href} className="card block p-3 hover:bg-hover sm:px-4 sm:py-3.5">
            <span className="flex items-center justify-between">
              <Icon shape={icon} className={`size-5.5 ${tint}`} />
              <span className="text-xl font-semibold tracking-tight tabular-nums">{formatNumber(count)}</span>
            </span>
            <span className="mt-1.5 block text-sm font-medium text-muted">{t(title)}</span>
          </Link>
        </li>
      ))}
    </ul>
  );
}

function AllLists(): ReactNode {
  const newList = (
    <Button variant="primary" popoverTarget={NEW_LIST_DIALOG}>
      <Icon shape={Plus} /> {t('ListDialog.newTitle')}
    </Button>
  );
  const ways = (
    <>
      {newList}
      <ButtonLink href="/import">{t('Shelves.import')}</ButtonLink>
    </>
  );
  return (
    <>
      <PageHeader title={t('Places.lists')}>{useOverview().shelves.active.length > 0 && newList}</PageHeader>
      <Tiles />
      <Lists shelf="active" label={t('Shelves.yourLists')}>
        <EmptyState icon={<Icon shape={ListChecks} />} title={t('Shelves.emptyTitle')} action={ways}>
          {t('Shelves.emptyHint')}
        </EmptyState>
      </Lists>
    </>
  );
}

function Templates(): ReactNode {
  const actions = useChecklistActions();
  return (
    <>
      <PageHeader title={t('Places.templates')} description={t('Shelves.templatesHint')}>
        <Button variant="primary" popoverTarget={NEW_TEMPLATE_DIALOG}>
          <Icon shape={Plus} /> {t('Shelves.newTemplate')}
        </Button>
      </PageHeader>
      {actions && (
        <ChecklistDialog
          id={NEW_TEMPLATE_DIALOG}
          title={t('Shelves.newTemplate')}
          button={t('Shelves.createTemplate')}
          action={actions.create}
          values={{ template: 'yes' }}
        />
      )}
      <Lists shelf="templates" label={t('Places.templates')}>
        <EmptyState icon={<Icon shape={LayoutTemplate} />} title={t('Shelves.noTemplatesTitle')}>
          {t('Shelves.noTemplatesHint')}
        </EmptyState>
      </Lists>
    </>
  );
}

function Archived(): ReactNode {
  return (
    <>
      <PageHeader title={t('Places.archived')} description={t('Shelves.archivedHint')} />
      <Lists shelf="archived" label={t('Shelves.archivedLists')}>
        <EmptyState icon={<Icon shape={Archive} />} title={t('Shelves.noArchivedTitle')}>
          {t('Shelves.noArchivedHint')}
        </EmptyState>
      </Lists>
    </>
  );
}

const PAGES: Record<Shelf, ReactNode> = { active: <AllLists />, templates: <Templates />, archived: <Archived /> };

export function ShelfView({ shelf }: { shelf: Shelf }): ReactNode {
  return <div className="page">{PAGES[shelf]}</div>;
}
