import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { loadFound, pageOf } from '@/app/_items/loads';
import { loadPage, type Query, type PageLoad } from '@/app/_items/page-lists';
import { WithItems } from '@/app/_items/with-items';
import { signedIn } from '@/app/_lib/actor';
import { UpcomingView } from '@/components/views/upcoming-view';
import { type Actor, zoneOf } from '@/core/actor';
import { findItems } from '@/core/items/search';
import { today } from '@/lib/dates/due';
import { t } from '@/lib/messages';
import { calendarDay, dueAfter, dueBetween, dueInMonth, MONTH_ITEMS } from '@/rules/views/filters';

export const generateMetadata = (): Metadata => ({ title: t('Places.upcoming') });

function loadMonth(actor: Actor, day: string, query: Query): Promise<PageLoad & { more: boolean }> {
  return loadPage(actor, query, async () => {
    const month = await findItems(actor, dueInMonth(day), { order: 'due', limit: MONTH_ITEMS });
    const { items, more } = await findItems(actor, dueBetween(day, day), pageOf(query, 'due'));
    return { items: [...month.items, ...items], more };
  });
}

export default async function UpcomingPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const [actor, query] = await Promise.all([signedIn(), searchParams]);
  const day = calendarDay(query.day);
  const loaded = await (day ? loadMonth(actor, day, query) : loadFound(actor, dueAfter(today(zoneOf(actor))), query));
  return (
    <WithItems actor={actor} loaded={loaded}>
      <UpcomingView more={loaded.more} />
    </WithItems>
  );
}
