import type { Metadata } from 'next';
import { cache, type ReactNode } from 'react';
import { ListPage } from '@/app/_items/list-page';
import type { Query } from '@/app/_items/page-lists';
import { orNotFound, signedIn } from '@/app/_lib/actor';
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
  return <ListPage actor={await signedIn()} checklist={checklist} query={await searchParams} />;
}
