import { Square, SquareCheck, Trash2 } from 'lucide';
import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { orNotFound, signedIn } from '@/app/_lib/actor';
import { pageNumber, type QueryProps } from '@/app/_lib/query';
import { viewerOf } from '@/app/_lib/viewer';
import { TrashRow } from '@/components/trash/trash-row';
import { Button } from '@/components/ui/button';
import { Confirm } from '@/components/ui/confirm';
import { EmptyState } from '@/components/ui/empty-state';
import { Icon } from '@/components/ui/icon';
import { PageHeader } from '@/components/ui/page-header';
import { Pager } from '@/components/ui/pager';
import { ProgressRing } from '@/components/ui/progress-ring';
import { Rows } from '@/components/ui/rows';
import { counted } from '@/components/ui/words';
import { listTrash } from '@/core/trash';
import { LIMITS } from '@/lib/limits';
import { empty, purge, restore } from './actions';

export const metadata: Metadata = { title: 'Trash' };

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
      <PageHeader title="Trash" description={`Deleted lists and items stay here for ${LIMITS.trashDays} days.`}>
        {!isEmpty && <Button popoverTarget={DIALOG}>Empty trash</Button>}
      </PageHeader>
      {isEmpty && (
        <EmptyState icon={<Icon shape={Trash2} />} title="The trash is empty">
          If you delete something by mistake, this is where you get it back.
        </EmptyState>
      )}
      {lists.length > 0 && (
        <section className="mb-7">
          <h2 className="mb-2 text-sm font-semibold">Lists</h2>
          <Rows label="Deleted lists">
            {lists.map(({ id, title, color, itemCount, finishedCount, deletedAt }) => (
              <TrashRow
                key={id}
                icon={<ProgressRing done={finishedCount} total={itemCount} color={color} />}
                title={title}
                detail={counted(itemCount, 'item')}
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
          <h2 className="mb-2 text-sm font-semibold">Items</h2>
          <Rows label="Deleted items">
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
      <Confirm id={DIALOG} title="Empty the trash?" button="Delete for good" action={empty}>
        This cannot be undone. Items from lists that other people own stay in the trash.
      </Confirm>
    </div>
  );
}
