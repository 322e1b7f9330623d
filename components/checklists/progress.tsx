import type { ReactNode } from 'react';
import { ProgressRing } from '@/components/ui/progress-ring';
import { formatNumber, t } from '@/lib/messages';
import type { ListBrief, Progress } from '@/sync/overview';

export function ListRing({ list, className }: { list: ListBrief; className?: string }): ReactNode {
  return <ProgressRing done={0} total={0} {...list.progress} color={list.color} className={className} />;
}

export function DoneCount({ progress }: { progress: Progress | undefined }): ReactNode {
  if (!progress) return null;
  return progress.total === 0 ? t('List.noItems') : t('List.progress', { done: progress.done, total: progress.total });
}

export function openIn(list: ListBrief | undefined): number {
  return list?.progress ? list.progress.total - list.progress.done : 0;
}

export function Count({ count }: { count: number }): ReactNode {
  if (count === 0) return null;
  return (
    <span className="text-xs font-normal text-muted tabular-nums">
      {formatNumber(count)}
      <span className="sr-only"> {t('List.openCount')}</span>
    </span>
  );
}
