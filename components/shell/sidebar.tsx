'use client';

import { ChevronRight, Hash, Plus } from 'lucide';
import type { ReactNode } from 'react';
import { Count, LiveRing, OpenCount } from '@/components/checklists/progress';
import { type Counted, progressOf } from '@/components/checklists/progress-of';
import { NEW_LIST_DIALOG } from '@/components/palette/shortcuts';
import { IconButton } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';
import { grouped } from '@/components/ui/words';
import type { Checklist } from '@/core/checklists/access';
import type { Overview, Shelf } from '@/core/checklists/overview';
import { NavLink } from './nav-link';
import { type Destination, DESTINATIONS } from '@/components/ui/destinations';

export type SidebarList = Counted & Pick<Checklist, 'title' | 'color' | 'role'>;

/** No more than the browser can also work out offline. */
export interface SidebarOverview extends Omit<Overview, 'inbox' | 'shelves'> {
  inbox: SidebarList | undefined;
  shelves: Record<Shelf, SidebarList[]>;
}

/** The sidebar is part of every page, so past these the overview and the palette take over. */
const MAX_LISTS = 100;
const MAX_LABELS = 50;

function PlaceLink({
  place,
  dropId,
  children,
}: {
  place: Destination;
  dropId?: number;
  children?: ReactNode;
}): ReactNode {
  const { href, title, icon, tint = 'text-muted' } = place;
  return (
    <li>
      <NavLink href={href} data-checklist-id={dropId}>
        <Icon shape={icon} className={tint} />
        <span className="flex-1">{title}</span>
        {children}
      </NavLink>
    </li>
  );
}

function Name({ children }: { children: string }): ReactNode {
  return (
    <span dir="auto" className="flex-1 truncate text-left">
      {children}
    </span>
  );
}

function ListLink({ list }: { list: SidebarList }): ReactNode {
  const progress = progressOf(list);
  return (
    <li>
      <NavLink href={`/lists/${list.id}`} data-checklist-id={list.role === 'viewer' ? undefined : list.id}>
        <LiveRing progress={progress} color={list.color} className="p-px" />
        <Name>{list.title}</Name>
        <OpenCount progress={progress} />
      </NavLink>
    </li>
  );
}

function Labels({ labels }: Pick<Overview, 'labels'>): ReactNode {
  return (
    <details open={labels.length <= 8} className="group">
      <summary className="nav-item justify-between text-xs font-semibold text-muted">
        Labels
        <Icon shape={ChevronRight} className="-mr-0.5 size-4 transition-transform group-open:rotate-90" />
      </summary>
      <ul aria-label="Labels">
        {labels.slice(0, MAX_LABELS).map(({ name, count }) => (
          <li key={name}>
            <NavLink href={`/labels/${encodeURIComponent(name)}`}>
              <Icon shape={Hash} className="p-px text-muted" />
              <Name>{name}</Name>
              <Count count={count} />
            </NavLink>
          </li>
        ))}
      </ul>
    </details>
  );
}

export function Sidebar({ overview }: { overview: SidebarOverview }): ReactNode {
  const { inbox, shelves, labels, today, assigned } = overview;
  const unlisted = shelves.active.length - MAX_LISTS;
  return (
    <div className="relative flex flex-1 flex-col gap-4 overflow-y-auto overscroll-contain px-2.5 pb-4 [scrollbar-width:thin]">
      <ul>
        <PlaceLink place={DESTINATIONS.search} />
        <PlaceLink place={DESTINATIONS.inbox} dropId={inbox?.id}>
          {inbox && <OpenCount progress={progressOf(inbox)} />}
        </PlaceLink>
        <PlaceLink place={DESTINATIONS.today}>
          <Count count={today} />
        </PlaceLink>
        <PlaceLink place={DESTINATIONS.upcoming} />
        <PlaceLink place={DESTINATIONS.assigned}>
          <Count count={assigned} />
        </PlaceLink>
        <PlaceLink place={DESTINATIONS.lists} />
      </ul>
      <div>
        <div className="flex items-center justify-between pl-2.5 text-xs font-semibold text-muted">
          Lists
          <IconButton
            label="New list"
            popoverTarget={NEW_LIST_DIALOG}
            className="pointer-fine:size-8 pointer-fine:min-h-0"
          >
            <Icon shape={Plus} />
          </IconButton>
        </div>
        <ul aria-label="Lists">
          {shelves.active.slice(0, MAX_LISTS).map((list) => (
            <ListLink key={list.id} list={list} />
          ))}
        </ul>
        {shelves.active.length === 0 && <p className="px-2.5 py-1 text-sm text-muted">No lists yet</p>}
        {unlisted > 0 && (
          <Link href="/" className="nav-item text-muted">
            {grouped(unlisted)} more…
          </Link>
        )}
      </div>
      {labels.length > 0 && <Labels labels={labels} />}
      <ul className="mt-auto">
        <PlaceLink place={DESTINATIONS.templates} />
        <PlaceLink place={DESTINATIONS.archived} />
        <PlaceLink place={DESTINATIONS.trash} />
      </ul>
    </div>
  );
}
