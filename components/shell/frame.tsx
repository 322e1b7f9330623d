'use client';

import { Command, Menu, Search, X } from 'lucide';
import { usePathname } from 'next/navigation';
import { useEffect, useMemo, type ReactNode } from 'react';
import { ChecklistActionsProvider } from '@/components/checklists/actions';
import { ChecklistDialog } from '@/components/checklists/checklist-dialog';
import type { ChecklistActions } from '@/components/checklists/forms';
import { Commands } from '@/components/palette/commands';
import { NEW_LIST_DIALOG } from '@/components/palette/shortcuts';
import { Saving } from '@/components/saving/saving';
import { useStore } from '@/components/store/provider';
import { ButtonLink, IconButton } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';
import { Logo } from '@/components/ui/logo';
import { closeDialog, SHOWN } from '@/components/ui/overlays';
import { t } from '@/lib/messages';
import { useHeldPages } from './outlet';
import { Sidebar } from './sidebar';

function Home(): ReactNode {
  return (
    <Link href="/" className="flex min-h-11 items-center gap-2.5 rounded-lg px-2 font-semibold tracking-tight">
      <Logo size={22} />
      Ticklist
    </Link>
  );
}

/** The frame outlives a navigation, and so would its drawer and its "New list" dialog. */
function CloseOnNavigation(): null {
  const path = usePathname();
  useEffect(
    () => () => {
      closeDialog(document.querySelector<HTMLDialogElement>(`#${NEW_LIST_DIALOG}`));
      document.querySelector<HTMLElement>(`#sidebar${SHOWN}`)?.hidePopover();
    },
    [path],
  );
  return null;
}

interface Props {
  /** The server's. The store takes over those that it can, soon after the page works. */
  actions: ChecklistActions;
  admin?: boolean;
  /** At the foot of the sidebar. */
  foot: ReactNode;
  children: ReactNode;
}

/** The sidebar beside the page. On a phone it is a drawer: a native popover, so it opens without script. */
export function Frame({ actions: server, admin = false, foot, children }: Props): ReactNode {
  const store = useStore();
  const held = useHeldPages();
  const actions = useMemo(() => held?.storeActions(store, server) ?? server, [held, store, server]);
  useEffect(() => held?.keepUnsavedListsHere(), [held]);
  return (
    <ChecklistActionsProvider actions={actions}>
      <a href="#content" className="button button-primary fixed top-2 left-2 z-50 not-focus:-translate-y-20">
        {t('Shell.skip')}
      </a>
      <header className="sticky top-0 z-20 flex h-13 items-center justify-between border-b bg-canvas px-1.5 md:hidden print:hidden">
        <IconButton label={t('Shell.openNavigation')} popoverTarget="sidebar">
          <Icon shape={Menu} />
        </IconButton>
        <div className="top-bar-logo">
          <Home />
        </div>
        <ButtonLink href="/search" variant="ghost" aria-label={t('Places.search')} className="button-icon">
          <Icon shape={Search} />
        </ButtonLink>
      </header>
      <nav id="sidebar" popover="auto" aria-label={t('Shell.navigation')} className="sidebar">
        <div className="flex items-center justify-between px-2.5 pt-2.5 pb-1">
          <Home />
          <IconButton
            label={t('Palette.title')}
            data-opens="palette"
            className="max-md:hidden noscript:hidden pointer-fine:size-8 pointer-fine:min-h-0"
          >
            <Icon shape={Command} />
          </IconButton>
          <IconButton
            label={t('Shell.closeNavigation')}
            popoverTarget="sidebar"
            popoverTargetAction="hide"
            className="md:hidden"
          >
            <Icon shape={X} />
          </IconButton>
        </div>
        <Sidebar />
        {foot}
      </nav>
      <main id="content" tabIndex={-1} className="min-w-0 outline-none md:pl-(--sidebar-width) print:pl-0">
        <ChecklistDialog
          id={NEW_LIST_DIALOG}
          title={t('ListDialog.newTitle')}
          button={t('ListDialog.create')}
          action={actions.create}
        />
        {children}
        <Saving />
        <Commands admin={admin} />
      </main>
      <CloseOnNavigation />
    </ChecklistActionsProvider>
  );
}
