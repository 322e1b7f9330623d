'use client';

import { useEffect, type ReactNode } from 'react';
import { onDemand, usePart } from '@/components/ui/on-demand';
import { noteHeard } from '@/sync/browser-store';
import { takeDevice } from '@/sync/owner';
import type { LiveProps } from './follower';

const followerPart = onDemand(() => import('./follower'));

/** Makes a page live. Nearly all of it is fetched after the page works. */
export function Live(props: LiveProps): ReactNode {
  const { userId, timeZone, locale, secret } = props.account;
  const { session } = props;
  useEffect(() => {
    if (userId !== undefined && session) takeDevice({ userId, session, timeZone, locale });
  }, [userId, session, timeZone, locale]);
  // The server has just rendered this page.
  useEffect(noteHeard, []);
  const part = usePart(followerPart, true);
  return part && <part.Follower key={secret ?? userId} {...props} />;
}
