import { ChevronRight, Hash, Plus } from 'lucide';
import { usePathname } from 'next/navigation';
import { memo, type ReactNode } from 'react';
import { Count, ListRing, openIn } from '@/components/checklists/progress';
import { NEW_LIST_DIALOG } from '@/components/palette/shortcuts';
import { useOverview } from '@/components/store/provider';
import { IconButton } from '@/components/ui/button';
import { type Destination, DESTINATIONS } from '@/components/ui/destinations';
import { Icon } from '@/components/ui/icon';
import { Link, type LinkProps } from '@/components/ui/link';
import { t } from '@/lib/messages';
import type { LabelCount } from '@/rules/views/overview';
import type { ListBrief } from '@/sync/overview';

/** The sidebar is part of every page, so past these the overview and the palette take over. */
const MAX_LISTS = 100;
const MAX_LABELS = 50;

/** It marks itself on its own page, which may have a second address, and on those under it. */
function NavLink({ href, alias, ...props }: LinkProps & { alias?: string }): ReactNode {
  const path = usePathname();
  const current = path === href || path === alias ? 'page' : path.startsWith(`${href}/`) || undefined;
  return <Link href={href} aria-current={current} className="nav-item" {...props} />;
}

// The links are memoized, so that a tick draws only those whose counts it changes.
const PlaceLink = memo(function PlaceLink(props: { place: Destination; dropId?: number; count?: number }): ReactNode {
  const { href, title, icon, tint = 'text-muted' } = props.place;
  return (
    <li>
      <NavLink href={href} data-checklist-id={props.dropId}>
        <Icon shape={icon} className={tint} />
        <span className="flex-1">{t(title)}</span>
        <Count count={props.count ?? 0} />
      </NavLink>
    </li>
  );
});

function Name({ children }: { children: string }): ReactNode {
  return (
    <span dir="auto" className="flex-1 truncate text-left">
      {children}
    </span>
  );
}

const ListLink = memo(function ListLink({ list }: { list: ListBrief }): ReactNode {
  const dropId = list.role === 'viewer' ? undefined : list.id;
  return (
    <li>
      <NavLink href={list.address} alias={`/lists/${list.uid}`} data-checklist-id={dropId}>
        <ListRing list={list} className="p-px" />
        <Name>{list.title}</Name>
        <Count count={openIn(list)} />
      </NavLink>
    </li>
  );
});

const LabelLink = memo(function LabelLink({ name, count }: LabelCount): ReactNode {
  return (
    <li>
      <NavLink href={`/labels/${encodeURIComponent(name)}`}>
        <Icon shape={Hash} className="p-px text-muted" />
        <Name>{name}</Name>
        <Count count={count} />
      </NavLink>
    </li>
  );
});

function Labels({ labels }: { labels: LabelCount[] }): ReactNode {
  return (
    <details open={labels.length <= 8} className="group">
      <summary className="nav-item justify-between text-xs font-semibold text-muted">
        {t('Shell.labels')}
        <Icon shape={ChevronRight} className="-mr-0.5 size-4 transition-transform group-open:rotate-90" />
      </summary>
      <ul aria-label={t('Shell.labels')}>
        {labels.slice(0, MAX_LABELS).map((label) => (
          <LabelLink key={label.name} {...label} />
        ))}
      </ul>
    </details>
  );
}

export function Sidebar(): ReactNode {
  const { inbox, shelves, labels, today, assigned } = useOverview();
  const unlisted = shelves.active.length - MAX_LISTS;
  return (
    <div className="relative flex flex-1 flex-col gap-4 overflow-y-auto overscroll-contain px-2.5 pb-4 [scrollbar-width:thin]">
      <ul>
        <PlaceLink place={DESTINATIONS.search} />
        <PlaceLink place={DESTINATIONS.inbox} dropId={inbox?.id || undefined} count={openIn(inbox)} />
        <PlaceLink place={DESTINATIONS.today} count={today} />
        <PlaceLink place={DESTINATIONS.upcoming} />
        <PlaceLink place={DESTINATIONS.assigned} count={assigned} />
        <PlaceLink place={DESTINATIONS.lists} />
      </ul>
      <div>
        <div className="flex items-center justify-between pl-2.5 text-xs font-semibold text-muted">
          {t('Shell.lists')}
          <IconButton
            label={t('ListDialog.newTitle')}
            popoverTarget={NEW_LIST_DIALOG}
            className="pointer-fine:size-8 pointer-fine:min-h-0"
          >
            <Icon shape={Plus} />
          </IconButton>
        </div>
        <ul aria-label={t('Shell.lists')}>
          {shelves.active.slice(0, MAX_LISTS).map((list) => (
            <ListLink key={list.uid} list={list} />
          ))}
        </ul>
        {shelves.active.length === 0 && <p className="px-2.5 py-1 text-sm text-muted">{t('Shell.noLists')}</p>}
        {unlisted > 0 && (
          <Link href="/" className="nav-item text-muted">
            {t('Shell.moreLists', { count: unlisted })}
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
