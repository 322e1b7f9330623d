import type { ReactNode } from 'react';
import { ChecklistHeader } from '@/app/(app)/_checklists/header';
import { ListView } from '@/components/views/list-view';
import type { UserActor } from '@/core/actor';
import type { Checklist } from '@/core/checklists/access';
import { loadList } from './loads';
import type { Query } from './page-lists';
import { WithItems } from './with-items';

interface Props {
  actor: UserActor;
  checklist: Checklist;
  query: Query;
}

export async function ListPage({ actor, checklist, query }: Props): Promise<ReactNode> {
  const loaded = await loadList(actor, checklist, query);
  return (
    <WithItems actor={actor} loaded={loaded}>
      <ListView checklistId={checklist.id} paging={loaded.paging} header={<ChecklistHeader checklist={checklist} />} />
    </WithItems>
  );
}
