import { CloudOff } from 'lucide';
import { usePathname } from 'next/navigation';
import { useEffect, type ReactNode } from 'react';
import { SHELVES } from '@/components/checklists/forms';
import { HeldPage } from '@/components/overview/held-pages';
import { useStoreState } from '@/components/store/provider';
import { TabTitle } from '@/components/store/tab-title';
import { Button } from '@/components/ui/button';
import { type Destination, DESTINATIONS } from '@/components/ui/destinations';
import { EmptyState } from '@/components/ui/empty-state';
import { Icon } from '@/components/ui/icon';
import { AssignedView } from '@/components/views/assigned-view';
import { LabelView } from '@/components/views/label-view';
import { ListView } from '@/components/views/list-view';
import { SearchView } from '@/components/views/search-view';
import { TodayView } from '@/components/views/today-view';
import { UpcomingView } from '@/components/views/upcoming-view';
import { t } from '@/lib/messages';
import { addressOfList, listNamed } from '@/sync/overview';
import { SHELL_PATH } from '@/sync/paths';
import type { HeldLists } from '@/sync/types';

export function NeedsConnection({ children }: { children: ReactNode }): ReactNode {
  const again = <Button onClick={() => location.reload()}>{t('Common.tryAgain')}</Button>;
  return (
    <EmptyState heading="h1" icon={<Icon shape={CloudOff} />} title={t('Offline.needsConnection')} action={again}>
      {children}
    </EmptyState>
  );
}

function GoTo({ path }: { path: string }): null {
  useEffect(() => history.replaceState(null, '', path), [path]);
  return null;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function titled(title: string, view: ReactNode): ReactNode {
  return (
    <>
      <TabTitle title={title} />
      {view}
    </>
  );
}

const VIEWS: [Destination, ReactNode][] = [
  [DESTINATIONS.inbox, <ListView />],
  [DESTINATIONS.today, <TodayView />],
  [DESTINATIONS.upcoming, <UpcomingView />],
  [DESTINATIONS.assigned, <AssignedView />],
  [DESTINATIONS.search, <SearchView />],
];

function pageAt(path: string, lists: HeldLists): ReactNode {
  const [place, view] = VIEWS.find(([{ href }]) => href === path) ?? [];
  if (place) return titled(t(place.title), view);
  if (path === SHELL_PATH) return <GoTo path="/" />;

  const [, kind, name = ''] = /^\/(\w+)\/([^/]+)$/.exec(path) ?? [];
  if (kind === 'labels') return titled(decoded(name), <LabelView label={decoded(name)} />);
  const isShelf = Object.values(SHELVES).some(({ href }) => href === path);
  if (isShelf || (kind === 'lists' && listNamed(lists, name))) return <HeldPage path={path} />;
  for (const { header, items } of kind === 'items' ? lists.values() : []) {
    if ([...items].some(([uid, item]) => name === uid || name === String(item.checklistItemId))) {
      return <GoTo path={`${addressOfList(header)}?item=${name}`} />;
    }
  }
  // A list that was deleted here is a moment from the next page.
  if (location.pathname !== path) return null;
  return titled(t('Offline.title'), <NeedsConnection>{t('Offline.whatWorks')}</NeedsConnection>);
}

/** The page at this address, drawn from the store alone. */
export function OfflinePage(): ReactNode {
  const path = usePathname();
  return <div key={path}>{pageAt(path, useStoreState().lists)}</div>;
}
