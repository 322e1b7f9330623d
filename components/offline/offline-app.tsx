'use client';

import { Cloud, CloudOff } from 'lucide';
import { useEffect, useState, type ReactNode } from 'react';
import { follow } from '@/components/live/follow';
import type { News } from '@/sync/stream';
import { Commands } from '@/components/palette/commands';
import { NEW_LIST_DIALOG } from '@/components/palette/shortcuts';
import { Saving } from '@/components/saving/saving';
import { Frame } from '@/components/shell/frame';
import { Sidebar } from '@/components/shell/sidebar';
import { browserStore } from '@/sync/browser-store';
import { StoreProvider, useClock, useStore, useStoreState } from '@/components/store/provider';
import { Dialog } from '@/components/ui/dialog';
import { Icon } from '@/components/ui/icon';
import { loadCopies } from '@/sync/copy-storage';
import { onLinkClick } from './links';
import { onLocalChange } from '@/sync/local';
import { NeedsConnection, OfflinePage } from './offline-page';
import { overviewOf } from './overview-of';
import { deviceOwner, OWNER, type Owner } from '@/sync/owner';
import { worksOffline } from '@/sync/paths';

/** Whether the server answers again. The lists then follow it, though this page stays until the person moves on. */
function useReachable(session: string): boolean {
  const store = useStore();
  const [reachable, setReachable] = useState(false);
  useEffect(() => {
    const leaving = new AbortController();
    const onNews = (news: News): void => setReachable(news.name !== 'dropped' || news.denied);
    follow(store, { session, drawn: () => undefined, draw: () => Promise.resolve(), onNews }, leaving.signal);
    onLocalChange(OWNER, () => location.reload(), leaving.signal);
    return () => leaving.abort();
  }, [store, session]);
  return reachable;
}

/** Links change the address without a request, until the server is back. */
function useLinks(reachable: boolean): void {
  useEffect(() => {
    const leaving = new AbortController();
    onLinkClick((url, event) => {
      event.preventDefault();
      const samePage = url.pathname === location.pathname;
      if (url.href === location.href) return;
      if (!samePage && (reachable || !worksOffline(url.pathname)) && navigator.onLine) return location.assign(url);
      history.pushState(null, '', url);
      if (!samePage) scrollTo(0, 0);
    }, leaving.signal);
    return () => leaving.abort();
  }, [reachable]);
}

function Connection({ reachable }: { reachable: boolean }): ReactNode {
  const icon = reachable ? Cloud : CloudOff;
  return (
    <p role="status" className="flex min-h-14 items-center gap-2 border-t px-5 text-sm text-muted">
      <Icon shape={icon} className="size-4" />
      <span className="py-2">{reachable ? 'Back online' : 'Working offline'}</span>
      {reachable && (
        <button type="button" className="link p-2" onClick={() => location.reload()}>
          Reload
        </button>
      )}
    </p>
  );
}

function Held({ owner }: { owner: Owner }): ReactNode {
  const { timeZone, now } = useClock();
  const overview = overviewOf(useStoreState().lists, owner.userId, timeZone, now);
  const reachable = useReachable(owner.session);
  useLinks(reachable);
  const sidebar = (
    <>
      <Sidebar overview={overview} />
      <Connection reachable={reachable} />
    </>
  );
  return (
    <Frame sidebar={sidebar}>
      <OfflinePage overview={overview} />
      <Saving account={owner} />
      <Commands
        lists={Object.values(overview.shelves).flat()}
        labels={overview.labels.map(({ name }) => name)}
        admin={false}
      />
      <Dialog id={NEW_LIST_DIALOG} title="New list">
        <p className="text-sm/6 text-muted">A new list needs a connection. Until then, items can wait in your Inbox.</p>
      </Dialog>
    </Frame>
  );
}

async function openCopy(): Promise<{ owner?: Owner }> {
  const owner = deviceOwner();
  if (owner) browserStore(owner).restore(await loadCopies(owner.session));
  return { owner };
}

/** What the service worker serves at any address that it cannot reach. The server puts nothing personal in it. */
export function OfflineApp(): ReactNode {
  const [opened, setOpened] = useState<{ owner?: Owner }>();
  useEffect(() => void openCopy().then(setOpened), []);
  if (!opened?.owner) {
    return (
      <main>{opened && <NeedsConnection>Once you have signed in, your lists work without one.</NeedsConnection>}</main>
    );
  }
  return (
    <StoreProvider account={opened.owner}>
      <Held owner={opened.owner} />
    </StoreProvider>
  );
}
