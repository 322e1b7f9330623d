import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { loadFound } from '@/app/_items/loads';
import type { Query } from '@/app/_items/page-lists';
import { WithItems } from '@/app/_items/with-items';
import { signedIn } from '@/app/_lib/actor';
import { TodayView } from '@/components/views/today-view';
import { zoneOf } from '@/core/actor';
import { today } from '@/lib/dates/due';
import { t } from '@/lib/messages';
import { dueBy } from '@/rules/views/filters';

export const generateMetadata = (): Metadata => ({ title: t('Places.today') });

export default async function TodayPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const actor = await signedIn();
  const loaded = await loadFound(actor, dueBy(today(zoneOf(actor))), await searchParams);
  return (
    <WithItems actor={actor} loaded={loaded}>
      <TodayView more={loaded.more} />
    </WithItems>
  );
}
