import { useEffect, useState, type ReactNode } from 'react';
import { NoticeCards } from '@/components/notifications/notice-cards';
import { renewSubscription } from '@/components/notifications/subscription';
import { installWorker } from '@/components/offline/install';
import { SignOutGuard } from '@/components/offline/sign-out-guard';
import { FileDrop } from '@/components/transfer/file-drop';
import { browserStore } from '@/sync/browser-store';
import { follow } from '@/sync/follow';
import type { Account } from '@/sync/types';

export interface LiveProps {
  account: Account;
  /** Tells one signing-in from another. */
  session?: string;
}

export function Follower({ account, session }: LiveProps): ReactNode {
  const [store] = useState(() => browserStore(account));
  const [heard, setHeard] = useState({ notices: 0, changes: 0 });

  useEffect(() => {
    const leaving = new AbortController();
    const onNews = ({ name }: { name: string }): void => {
      if (name === 'dropped' || name === 'account') return;
      const kind = name === 'notices' || name === 'lists' ? 'notices' : 'changes';
      setHeard((counts) => ({ ...counts, [kind]: counts[kind] + 1 }));
    };
    follow(store, { session, onNews }, leaving.signal);
    if (!store.account.secret) void installWorker(store, leaving.signal).then(() => renewSubscription(store));
    return () => leaving.abort();
  }, [store, session]);

  if (account.secret) return null;
  return (
    <>
      <NoticeCards store={store} heard={heard} />
      <SignOutGuard store={store} />
      <FileDrop />
    </>
  );
}
