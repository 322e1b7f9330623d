'use client';

import { createContext, use, useLayoutEffect, useMemo, useState, useSyncExternalStore, type ReactNode } from 'react';
import type { Viewer } from '@/lib/dates/display';
import { today } from '@/lib/dates/due';
import type { Overview } from '@/rules/views/overview';
import { browserStore } from '@/sync/browser-store';
import { heldOverview, type ListBrief, type Viewpoint } from '@/sync/overview';
import { handOver } from '@/sync/page-lists';
import { memoryStorage } from '@/sync/storage';
import { type StoreState, Store } from '@/sync/store';
import type { Account, PackedLists } from '@/sync/types';

export type Clock = Required<Viewer>;

const StoreContext = createContext<Store | undefined>(undefined);
const StateContext = createContext<StoreState | undefined>(undefined);
const ClockContext = createContext<Clock | undefined>(undefined);

function provided<T>(value: T | undefined): T {
  if (value === undefined) throw new Error('This component must be inside a StoreProvider.');
  return value;
}

export const useStore = (): Store => provided(use(StoreContext));
/** For a part that strangers see too. */
export const useStoreIfAny = (): Store | undefined => use(StoreContext);
export const useStoreState = (): StoreState => provided(use(StateContext));
/** The viewer's time zone and locale, and the time to the minute. */
export const useClock = (): Clock => provided(use(ClockContext));

/** Whose counts are shown, and for which day. */
export function useViewpoint(): Viewpoint {
  const { userId } = useStore().account;
  const { timeZone, now } = useClock();
  return useMemo(() => ({ userId, timeZone, day: today(timeZone, now) }), [userId, timeZone, now]);
}

export const useOverview = (): Overview<ListBrief> => heldOverview(useStoreState().lists, useViewpoint());

const MINUTE_MS = 60_000;
const thisMinute = (): number => Math.floor(Date.now() / MINUTE_MS);

function everyMinute(listener: () => void): () => void {
  const timer = setInterval(listener, MINUTE_MS / 4);
  return () => clearInterval(timer);
}

const never = (): (() => void) => () => undefined;

/** False on the server and while hydrating. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}

const received = new WeakSet<PackedLists>();

/** A page that is gone back to brings nothing new. */
function handOverOnce(store: Store, account: Account, seed: PackedLists | undefined): void {
  if (!seed || received.has(seed)) return;
  received.add(seed);
  handOver(store, seed, account);
}

/** The browser's store, and the state that the server rendered, which knew only the seed and the layout's state. */
function start(account: Account, seed?: PackedLists, outer?: StoreState): { store: Store; rendered: StoreState } {
  const own = new Store({ account, fetch, storage: memoryStorage() });
  if (outer) own.restore([...outer.confirmed.values()]);
  if (seed) handOver(own, seed);
  const store = typeof window === 'undefined' ? own : browserStore(account);
  if (store !== own) handOverOnce(store, account, seed);
  return { store, rendered: own.getState() };
}

interface Props {
  account: Account;
  /** What the server loaded for the layout or the page, and when. Without it, the views show what the store holds. */
  seed?: PackedLists;
  renderedAt?: number;
  children: ReactNode;
}

export function StoreProvider({ account, seed, renderedAt = 0, children }: Props): ReactNode {
  const outer = use(StateContext);
  const [{ store, rendered }] = useState(() => start(account, seed, outer));
  const state = useSyncExternalStore(store.subscribe, store.getState, () => rendered);
  useLayoutEffect(() => {
    handOverOnce(store, account, seed);
    void store.sync();
  }, [store, account, seed]);

  const hydrated = useHydrated();
  const minute = useSyncExternalStore(everyMinute, thisMinute, () => Math.floor(renderedAt / MINUTE_MS));
  const { preferences } = state.own;
  const timeZone =
    preferences?.timeZone ?? account.timeZone ?? (hydrated ? Intl.DateTimeFormat().resolvedOptions().timeZone : 'UTC');
  const locale = preferences?.locale ?? account.locale ?? (hydrated ? navigator.language : 'en');
  const clock = useMemo(() => ({ timeZone, locale, now: new Date(minute * MINUTE_MS) }), [timeZone, locale, minute]);

  return (
    <StoreContext value={store}>
      <ClockContext value={clock}>
        <StateContext value={state}>{children}</StateContext>
      </ClockContext>
    </StoreContext>
  );
}
