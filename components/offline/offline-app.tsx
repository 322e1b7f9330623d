'use client';

import { Cloud, CloudOff } from 'lucide';
import { useEffect, useState, type ReactNode } from 'react';
import type { ChecklistActions } from '@/components/checklists/forms';
import { Frame } from '@/components/shell/frame';
import { StoreProvider, useStore } from '@/components/store/provider';
import { Icon } from '@/components/ui/icon';
import { onLinkClick, isUnsavedList, showHeld } from '@/components/ui/links';
import { t } from '@/lib/messages';
import { browserStore } from '@/sync/browser-store';
import { loadCopy } from '@/sync/copy-storage';
import { follow } from '@/sync/follow';
import { onLocalChange } from '@/sync/local';
import { deviceOwner, OWNER, type Owner } from '@/sync/owner';
import { worksOffline } from '@/sync/paths';
import type { News } from '@/sync/stream';
import { NeedsConnection, OfflinePage } from './offline-page';

/** Whether the server answers again. The lists then follow it, though this page stays until the person moves on. */
function useReachable(session: string): boolean {
  const store = useStore();
  const [reachable, setReachable] = useState(false);
  useEffect(() => {
    const leaving = new AbortController();
    const onNews = (news: News): void => setReachable(news.name !== 'dropped' || news.denied);
    follow(store, { session, onNews }, leaving.signal);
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
      const stays = url.pathname === location.pathname || isUnsavedList(url.pathname);
      if (!stays && (reachable || !worksOffline(url.pathname)) && navigator.onLine) location.assign(url);
      else showHeld(url.href);
    }, leaving.signal);
    return () => leaving.abort();
  }, [reachable]);
}

function Connection({ reachable }: { reachable: boolean }): ReactNode {
  const icon = reachable ? Cloud : CloudOff;
  return (
    <p role="status" className="flex min-h-14 items-center gap-2 border-t px-5 text-sm text-muted">
      <Icon shape={icon} className="size-4" />
      <span className="py-2">{reachable ? t('Offline.backOnline') : t('Offline.working')}</span>
      {reachable && (
        <button type="button" className="link p-2" onClick={() => location.reload()}>
          {t('Offline.reload')}
        </button>
      )}
    </p>
  );
}

function Held({ owner, actions }: { owner: Owner; actions: ChecklistActions }): ReactNode {
  const reachable = useReachable(owner.session);
  useLinks(reachable);
  return (
    <Frame actions={actions} foot={<Connection reachable={reachable} />}>
      <OfflinePage />
    </Frame>
  );
}

async function openCopy(): Promise<{ owner?: Owner }> {
  const owner = deviceOwner();
  if (!owner) return {};
  const store = browserStore(owner);
  const [{ lists, own }] = await Promise.all([loadCopy(owner.session), store.readOutbox()]);
  store.restore(lists);
  if (own) store.receiveOwn(own);
  return { owner };
}

/** What the service worker serves at any address that it cannot reach. The server puts nothing personal in it. */
export function OfflineApp({ actions }: { actions: ChecklistActions }): ReactNode {
  const [opened, setOpened] = useState<{ owner?: Owner }>();
  useEffect(() => void openCopy().then(setOpened), []);
  if (!opened?.owner) {
    return <main>{opened && <NeedsConnection>{t('Offline.signInFirst')}</NeedsConnection>}</main>;
  }
  return (
    <StoreProvider account={opened.owner}>
      <Held owner={opened.owner} actions={actions} />
    </StoreProvider>
  );
}
