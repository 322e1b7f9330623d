import { Square, SquareCheck, Trash2 } from 'lucide';
import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { orNotFound, signedIn, viewerOf } from '@/app/_lib/actor';
import { FollowsLists } from '@/app/_lib/follows-lists';
import { pageNumber, type QueryProps } from '@/app/_lib/query';
import { TrashRow } from '@/components/trash/trash-row';
import { Button } from '@/components/ui/button';
import { Confirm } from '@/components/ui/confirm';
import { EmptyState } from '@/components/ui/empty-state';
import { Icon } from '@/components/ui/icon';
import { PageHeader } from '@/components/ui/page-header';
import { Pager } from '@/components/ui/pager';
import { ProgressRing } from '@/components/ui/progress-ring';
import { Rows } from '@/components/ui/rows';
import { listTrash } from '@/core/trash';
import { LIMITS } from '@/lib/limits';
import { t } from '@/lib/messages';
import { empty, purge, restore } from './actions';

export const generateMetadata = (): Metadata => ({ title: t('Places.trash') });

const PAGE_SIZE = 100;
const DIALOG = 'empty-trash';

export default async function TrashPage(props: QueryProps): Promise<ReactNode> {
  const actor = await signedIn();
  const page = await pageNumber(props);
  const offset = (page - 1) * PAGE_SIZE;
  const { items, ...trash } = await orNotFound(listTrash(actor, { limit: PAGE_SIZE, offset }));
  const lists = trash.checklists.slice(offset, offset + PAGE_SIZE);
  const more = trash.more || trash.checklists.length > offset + PAGE_SIZE;
  const isEmpty = lists.length + items.length === 0 && !more;
  if (isEmpty && page > 1) redirect('/trash');
  const shared = { viewer: await viewerOf(actor), actions: { restore, purge } };

  return (
    <div className="page">
      <PageHeader title={t('Places.trash')} description={t('Trash.hint', { days: LIMITS.trashDays })}>
        {!isEmpty && <Button popoverTarget={DIALOG}>{t('Trash.empty')}</Button>}
      </PageHeader>
      <FollowsLists />
      {isEmpty && (
        <EmptyState icon={<Icon shape={Trash2} />} title={t('Trash.emptyTitle')}>
          {t('Trash.emptyHint')}
        </EmptyState>
      )}
      {lists.length > 0 && (
        <section className="mb-7">
          <h2 className="mb-2 text-sm font-semibold">{t('Trash.lists')}</h2>
          <Rows label={t('Trash.deletedLists')}>
            {lists.map(({ id, title, color, itemCount, finishedCount, deletedAt }) => (
              <TrashRow
                key={id}
                icon={<ProgressRing done={finishedCount} total={itemCount} color={color} />}
                title={title}
                detail={t('Common.itemCount', { count: itemCount })}
                deletedAt={deletedAt}
                values={{ list: id }}
                {...shared}
              />
            ))}
          </Rows>
        </section>
      )}
      {items.length > 0 && (
        <section>
          <h2 className="mb-2 text-sm font-semibold">{t('Trash.items')}</h2>
          <Rows label={t('Trash.deletedItems')}>
            {items.map(({ id, text, finished, checklistTitle, deletedAt }) => (
              <TrashRow
                key={id}
                icon={finished ? <Icon shape={SquareCheck} /> : <Icon shape={Square} />}
                title={text}
                detail={checklistTitle}
                deletedAt={deletedAt}
                values={{ item: id }}
                {...shared}
              />
            ))}
          </Rows>
        </section>
      )}
      <Pager page={page} more={more} />
      <Confirm id={DIALOG} title={t('Trash.emptyQuestion')} button={t('Common.deleteForGood')} action={empty}>
        {t('Trash.emptyWarning')}
      </Confirm>
    </div>
  );
}
