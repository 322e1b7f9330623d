import type { ReactNode } from 'react';
import { ProgressRing } from '@/components/ui/progress-ring';
import { grouped } from '@/components/ui/words';
import type { ListBrief, Progress } from '@/sync/overview';

export function ListRing({ list, className }: { list: ListBrief; className?: string }): ReactNode {
  return <ProgressRing done={0} total={0} {...list.progress} color={list.color} className={className} />;
}

export function DoneCount({ progress }: { progress: Progress | undefined }): ReactNode {
  if (!progress) return null;
  return progress.total === 0 ? 'No items' : `${grouped(progress.done)} of ${grouped(progress.total)} done`;
}

export function openIn(list: ListBrief | undefined): number {
  return list?.progress ? list.progress.total - list.progress.done : 0;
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
