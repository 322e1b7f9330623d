import type { ReactNode } from 'react';
import { FormsProvider } from '@/components/items/forms';
import { StoreProvider } from '@/components/store/provider';
import { type Actor, zoneOf } from '@/core/actor';
import type { Account } from '@/sync/types';
import { act, add } from './actions';
import type { PageLoad } from './page-lists';

export function accountOf(actor: Actor, secret?: string): Account {
  if (actor.kind === 'link') return { secret };
  return { userId: actor.userId, timeZone: zoneOf(actor), locale: actor.locale ?? 'en' };
}

interface Props {
  actor: Actor;
  /** A share link's. */
  secret?: string;
  loaded: PageLoad;
  children: ReactNode;
}

/** Hands a page's items to the browser's store, and its forms their actions. */
export function WithItems({ actor, secret, loaded: { seed, renderedAt }, children }: Props): ReactNode {
  return (
    <StoreProvider account={accountOf(actor, secret)} seed={seed} renderedAt={renderedAt}>
      <FormsProvider add={add} act={act}>
        {children}
      </FormsProvider>
    </StoreProvider>
  );
}
