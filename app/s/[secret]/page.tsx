import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import { cache, type ReactNode } from 'react';
import { loadList } from '@/app/_items/loads';
import type { Query } from '@/app/_items/page-lists';
import { WithItems } from '@/app/_items/with-items';
import { orNotFound } from '@/app/_lib/actor';
import { redraw } from '@/app/_lib/redraw';
import { Live } from '@/components/live/live';
import { Redrawn } from '@/components/live/redrawn';
import { Saving } from '@/components/saving/saving';
import { Logo } from '@/components/ui/logo';
import { ListView } from '@/components/views/list-view';
import { getChecklist } from '@/core/checklists/access';
import { actorForLink } from '@/core/sharing/links';

interface Props {
  params: Promise<{ secret: string }>;
  searchParams: Promise<Query>;
}

const sharedAt = cache(async (secret: string) => {
  const actor = (await actorForLink(secret)) ?? notFound();
  return { actor, checklist: await orNotFound(getChecklist(actor, actor.onlyChecklistId)) };
});

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  // The address is the credential. With no referrer at all, browsers would send forms with `Origin: null`.
  return { title: (await sharedAt((await params).secret)).checklist.title, referrer: 'same-origin' };
}

export default async function SharedPage({ params, searchParams }: Props): Promise<ReactNode> {
  const { secret } = await params;
  const { actor, checklist } = await sharedAt(secret);
  const loaded = await loadList(actor, checklist, await searchParams);
  return (
    <>
      <header className="top-bar-logo flex h-13 items-center gap-2.5 border-b px-4 font-semibold tracking-tight print:hidden">
        <Logo size={22} /> Ticklist
      </header>
      <main>
        <WithItems actor={actor} secret={secret} loaded={loaded}>
          <ListView name={checklist.id} paging={loaded.paging} />
          <Saving />
          <Live account={{ secret }} />
          <Redrawn redraw={redraw} />
        </WithItems>
      </main>
    </>
  );
}
