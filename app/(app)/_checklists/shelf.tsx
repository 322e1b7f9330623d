import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { currentOverview } from '@/app/(app)/_shell/overview';
import { signedIn } from '@/app/_lib/actor';
import { companionsIn } from '@/app/_lib/lists';
import { ListSummary } from '@/components/overview/list-summary';
import { SortableLists } from '@/components/overview/sortable-lists';
import { Pager } from '@/components/ui/pager';
import type { Shelf } from '@/core/checklists/overview';
import * as actions from './actions';

const PAGE_SIZE = 50;

interface Props {
  shelf: Shelf;
  label: string;
  page: number;
  empty: ReactNode;
}

/** A page of the active lists, the templates or the archive. */
export async function ShelfView({ shelf, label, page, empty }: Props): Promise<ReactNode> {
  const lists = (await currentOverview()).shelves[shelf];
  if (lists.length === 0) return empty;
  const start = (page - 1) * PAGE_SIZE;
  if (start >= lists.length) redirect(`?page=${Math.ceil(lists.length / PAGE_SIZE)}`);
  const shown = lists.slice(start, start + PAGE_SIZE);
  const companions = await companionsIn(await signedIn());
  const rows = shown.map((checklist, at) => ({
    id: checklist.id,
    title: checklist.title,
    content: (
      <ListSummary
        lists={lists}
        index={start + at}
        checklist={checklist}
        companions={companions(checklist.id)}
        actions={actions}
      />
    ),
  }));
  return (
    <>
      <SortableLists label={label} rows={rows} precedingId={lists[start - 1]?.id} move={actions.move} />
      <Pager page={page} more={start + PAGE_SIZE < lists.length} />
    </>
  );
}
