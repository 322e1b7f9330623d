// How the rows on the screen stand, apart from their items: selected, folded, just ticked, or under a picker.
import { useSyncExternalStore } from 'react';
import { AIM_MS, isAiming, lastActedAt, until } from '@/components/ui/hands';
import { readText, writeText } from '@/sync/local';
import type { HeldItem } from '@/sync/types';
import type { Lingering } from './lingering';

export interface Picking {
  kind: 'menu' | 'date' | 'repeat' | 'move';
  uids: string[];
  /** What it opens beside. */
  anchor: Element;
}

export interface Marks {
  selected: ReadonlySet<string>;
  folded: ReadonlySet<string>;
  lingering: Lingering;
  /** Of those that linger, the ones that were ticked elsewhere: when that showed here, and by whom. */
  elsewhere: ReadonlyMap<string, { at: number; by?: string }>;
  picking?: Picking;
}

export const NONE: ReadonlySet<string> = new Set();
const UNMARKED: Marks = { selected: NONE, folded: NONE, lingering: new Map(), elsewhere: new Map() };
const FOLDED_KEY = 'ticklist.folded';
const FOLDED_KEPT = 500;
const LINGER_MS = 900;

const listeners = new Set<() => void>();
let marks: Marks | undefined;
let lingerUntil = 0;

export function currentMarks(): Marks {
  return (marks ??= { ...UNMARKED, folded: new Set(readText(FOLDED_KEY)?.split(' ')) });
}

export function mark(change: Partial<Marks>): void {
  marks = { ...currentMarks(), ...change };
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useMarks(): Marks {
  return useSyncExternalStore(subscribe, currentMarks, () => UNMARKED);
}

function toggled(set: ReadonlySet<string>, uid: string, on = !set.has(uid)): Set<string> {
  return new Set(on ? [...set, uid] : [...set].filter((each) => each !== uid));
}

export function toggleSelected(uid: string, on?: boolean): void {
  mark({ selected: toggled(currentMarks().selected, uid, on) });
}

export function toggleFolded(uid: string, on?: boolean): void {
  const folded = toggled(currentMarks().folded, uid, on);
  mark({ folded });
  writeText(FOLDED_KEY, [...folded].slice(-FOLDED_KEPT).join(' '));
}

/** Rows leave together once the ticking has paused and the hand is at rest. */
export function linger(items: HeldItem[], ms = LINGER_MS): void {
  const ticked = items.map((item) => [item.meta.uid, { ...item, finished: true }] as const);
  mark({ lingering: new Map([...currentMarks().lingering, ...ticked]) });
  const waiting = lingerUntil > 0;
  lingerUntil = Math.max(lingerUntil, Date.now() + ms);
  if (waiting) return;
  void until(() => Date.now() >= lingerUntil && !isAiming()).then(() => {
    lingerUntil = 0;
    mark({ lingering: new Map(), elsewhere: new Map() });
  });
}

/** Whether someone else's tick came too late for the person to have seen it before they pressed. */
export function wasTickedUnseen(uid: string): boolean {
  return (currentMarks().elsewhere.get(uid)?.at ?? -Infinity) > lastActedAt() - AIM_MS;
}
