'use client';

import { useEffect, useSyncExternalStore, type ReactNode } from 'react';
import { ProgressRing } from '@/components/ui/progress-ring';
import { grouped } from '@/components/ui/words';

export interface Progress {
  id: number;
  version: number;
  done: number;
  total: number;
}

type Counts = Pick<Progress, 'done' | 'total'>;

const reported = new Map<number, Counts & { open: boolean }>();
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function notify(): void {
  for (const listener of listeners) listener();
}

/** Lets an open list show its own counts, unsent changes included, in its header and in the sidebar. */
export function useReportProgress(id: number, done: number, total: number): void {
  useEffect(() => {
    const counts = { done, total, open: true };
    reported.set(id, counts);
    notify();
    return () => {
      counts.open = false;
    };
  }, [id, done, total]);
}

/** What the list last reported, until it is closed and the server sends a newer version. */
function useCounts({ id, version, ...rendered }: Progress): Counts {
  useEffect(() => {
    if (reported.get(id)?.open === false && reported.delete(id)) notify();
  }, [id, version]);
  const latest = useSyncExternalStore(
    subscribe,
    () => reported.get(id),
    () => undefined,
  );
  return latest ?? rendered;
}

export function LiveRing({
  progress,
  ...look
}: {
  progress: Progress;
  color: string | null;
  className?: string;
}): ReactNode {
  const { done, total } = useCounts(progress);
  return <ProgressRing done={done} total={total} {...look} />;
}

export function DoneCount({ progress }: { progress: Progress }): ReactNode {
  const { done, total } = useCounts(progress);
  return total === 0 ? 'No items' : `${grouped(done)} of ${grouped(total)} done`;
}

export function OpenCount({ progress }: { progress: Progress }): ReactNode {
  const { done, total } = useCounts(progress);
  return <Count count={total - done} />;
}

export function Count({ count }: { count: number }): ReactNode {
  if (count === 0) return null;
  return (
    <span className="text-xs font-normal text-muted tabular-nums">
      {grouped(count)}
      <span className="sr-only"> open</span>
    </span>
  );
}
