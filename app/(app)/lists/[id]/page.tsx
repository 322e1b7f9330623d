import type { Metadata } from 'next';
import { cache, type ReactNode } from 'react';
import { loadList } from '@/app/_items/loads';
import type { Query } from '@/app/_items/page-lists';
import { WithItems } from '@/app/_items/with-items';
import { orNotFound, signedIn } from '@/app/_lib/actor';
import { ListView } from '@/components/views/list-view';
import { getChecklist } from '@/core/checklists/access';
import { parseRef } from '@/rules/refs';

interface Props {
  params: Promise<{ id: string }>;
  searchParams: Promise<Query>;
}

const checklistAt = cache(async (id: string) => orNotFound(getChecklist(await signedIn(), parseRef(id))));

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: (await checklistAt((await params).id)).title };
}

export default async function ChecklistPage({ params, searchParams }: Props): Promise<ReactNode> {
  const checklist = await checklistAt((await params).id);
  const actor = await signedIn();
  const loaded = await loadList(actor, checklist, await searchParams);
  return (
    <WithItems actor={actor} loaded={loaded}>
      <ListView name={checklist.id} paging={loaded.paging} />
    </WithItems>
  );
}
