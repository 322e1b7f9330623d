import type { Metadata } from 'next';
import { cache, type ReactNode } from 'react';
import { orNotFound, signedIn } from '@/app/_lib/actor';
import { FollowsLists } from '@/app/_lib/follows-lists';
import type { QueryProps } from '@/app/_lib/query';
import { PageHeader } from '@/components/ui/page-header';
import { Tabs } from '@/components/ui/tabs';
import { type Checklist, getChecklist } from '@/core/checklists/access';
import { t, type PlainKey } from '@/lib/messages';
import { parseRef } from '@/rules/refs';

export interface SubPageProps extends QueryProps {
  params: Promise<{ id: string }>;
}

const load = cache(async (id: string) => orNotFound(getChecklist(await signedIn(), parseRef(id))));

export async function checklistOf({ params }: SubPageProps): Promise<Checklist> {
  return load((await params).id);
}

export function titled(name: PlainKey): (props: SubPageProps) => Promise<Metadata> {
  return async (props) => ({ title: `${t(name)} · ${(await checklistOf(props)).title}` });
}

/** The pages about a list, as opposed to the list itself. */
export function SubPage({ checklist, children }: { checklist: Checklist; children: ReactNode }): ReactNode {
  const { id, title, inbox, template } = checklist;
  const tabs = [
    ...(inbox ? [] : [{ href: `/lists/${id}/share`, label: t('Sharing.title') }]),
    { href: `/lists/${id}/activity`, label: t('Activity.title') },
    { href: `/lists/${id}/runs`, label: template ? t('ListMenu.pastRuns') : t('Runs.ticksTitle') },
  ];
  return (
    <div className="page">
      <PageHeader title={title} back={{ href: `/lists/${id}`, label: t('ListMenu.back') }} />
      <Tabs label={t('ListMenu.about')} tabs={tabs} />
      {children}
      <FollowsLists />
    </div>
  );
}
