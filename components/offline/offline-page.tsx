import { CloudOff } from 'lucide';
import { usePathname } from 'next/navigation';
import { useEffect, type ReactNode } from 'react';
import { DoneCount, LiveRing } from '@/components/checklists/progress';
import { progressOf } from '@/components/checklists/progress-of';
import { type Destination, DESTINATIONS } from '@/components/ui/destinations';
import type { SidebarList, SidebarOverview } from '@/components/shell/sidebar';
import { useStoreState } from '@/components/store/provider';
import type { HeldLists } from '@/sync/types';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { AssignedView } from '@/components/views/assigned-view';
import { LabelView } from '@/components/views/label-view';
import { ListView } from '@/components/views/list-view';
import { SearchView } from '@/components/views/search-view';
import { TodayView } from '@/components/views/today-view';
import { UpcomingView } from '@/components/views/upcoming-view';
import { SHELL_PATH } from '@/sync/paths';

export function NeedsConnection({ children }: { children: ReactNode }): ReactNode {
  const again = <Button onClick={() => location.reload()}>Try again</Button>;
  return (
    <EmptyState heading="h1" icon={<Icon shape={CloudOff} />} title="This page needs a connection" action={again}>
      {children}
    </EmptyState>
  );
}

function Shelf({ title, lists }: { title: string; lists: SidebarList[] }): ReactNode {
  return (
    <div className="page">
      <PageHeader title={title} description={lists.length === 0 && 'There are none on this device.'} />
      <ul aria-label={title} className="card divide-y overflow-hidden empty:hidden">
        {lists.map((list) => (
          <li key={list.id}>
            <Link
              href={`/lists/${list.id}`}
              className="flex items-center gap-3 px-4 py-2.5 -outline-offset-2 hover:bg-hover"
            >
              <LiveRing progress={progressOf(list)} color={list.color} className="size-6" />
              <span className="min-w-0">
                <span dir="auto" className="block truncate text-left font-medium">
                  {list.title}
                </span>
                <span className="block text-xs text-muted tabular-nums">
                  <DoneCount progress={progressOf(list)} />
                </span>
              </span>
            </Link>
          </li>
        ))}
      </ul>
    </div>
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

function pageAt(
  path: string,
  lists: HeldLists,
  { inbox, shelves, labels }: SidebarOverview,
): [string, ReactNode] | undefined {
  const shelf = ({ title }: Destination, held: SidebarList[]): ReactNode => <Shelf title={title} lists={held} />;
  const fixed: [Destination, ReactNode][] = [
    [DESTINATIONS.lists, shelf(DESTINATIONS.lists, inbox ? [inbox, ...shelves.active] : shelves.active)],
    [DESTINATIONS.templates, shelf(DESTINATIONS.templates, shelves.templates)],
    [DESTINATIONS.archived, shelf(DESTINATIONS.archived, shelves.archived)],
    [DESTINATIONS.inbox, <ListView />],
    [DESTINATIONS.today, <TodayView />],
    [DESTINATIONS.upcoming, <UpcomingView />],
    [DESTINATIONS.assigned, <AssignedView />],
    [DESTINATIONS.search, <SearchView labels={labels.map(({ name }) => name)} />],
  ];
  const [place, view] = fixed.find(([{ href }]) => href === path) ?? [];
  if (place) return [place.title, view];
  if (path === SHELL_PATH) return ['', <GoTo path="/" />];

  const [, kind, name = ''] = /^\/(\w+)\/([^/]+)$/.exec(path) ?? [];
  if (kind === 'labels') return [decoded(name), <LabelView label={decoded(name)} />];
  const isNamed = (id: number, uid: string): boolean => name === String(id) || name === uid;
  for (const [id, { header, items }] of lists) {
    if (kind === 'lists' && isNamed(id, header.meta.uid)) return [header.title, <ListView key={id} checklistId={id} />];
    if (kind === 'items' && [...items].some(([uid, item]) => isNamed(item.checklistItemId, uid))) {
      return [header.title, <GoTo path={`/lists/${id}?item=${name}`} />];
    }
  }
  return undefined;
}

/** The page at this address, drawn from the store alone. */
export function OfflinePage({ overview }: { overview: SidebarOverview }): ReactNode {
  const path = usePathname();
  const [title, view] = pageAt(path, useStoreState().lists, overview) ?? [
    'Offline',
    <NeedsConnection>Your lists, Today and Search work without one.</NeedsConnection>,
  ];
  useEffect(() => void (document.title = `${title} · Ticklist`), [title]);
  return <div key={path}>{view}</div>;
}
