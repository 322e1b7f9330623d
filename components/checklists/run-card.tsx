import { ChevronRight } from 'lucide';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';
import { ProgressRing } from '@/components/ui/progress-ring';
import { rich } from '@/components/ui/rich';
import type { Checklist } from '@/core/checklists/access';
import type { Tick } from '@/core/operations/copies';
import { onDay, type Viewer } from '@/lib/dates/display';
import { t } from '@/lib/messages';
import { DoneCount } from './progress';
import { TicksTable } from './ticks-table';

const TICKS_SHOWN = 50;

interface Props {
  run: Checklist;
  ticks: Tick[];
  viewer: Viewer;
  open: boolean;
}

export function RunCard({ run, ticks, viewer, open }: Props): ReactNode {
  const { id, title, color, finishedCount, itemCount, createdAt } = run;
  return (
    <details open={open} className="group card mb-3">
      <summary className="flex items-center gap-3 rounded-xl px-4 py-3">
        <ProgressRing done={finishedCount} total={itemCount} color={color} className="size-6" />
        <span className="min-w-0 flex-1">
          <span dir="auto" className="user-text line-clamp-2 font-medium">
            {title}
          </span>
          <span className="block text-xs text-muted">
            {rich('Runs.started', {
              day: onDay(createdAt, viewer),
              progress: <DoneCount progress={{ done: finishedCount, total: itemCount }} />,
            })}
          </span>
        </span>
        {itemCount > 0 && finishedCount === itemCount && <Badge tone="accent">{t('Runs.complete')}</Badge>}
        <Icon shape={ChevronRight} className="size-4 text-muted transition-transform group-open:rotate-90" />
      </summary>
      <div className="border-t px-4 pt-1 pb-2 text-sm">
        {ticks.length > 0 ? (
          <TicksTable ticks={ticks.slice(0, TICKS_SHOWN)} viewer={viewer} />
        ) : (
          <p className="pt-2 text-muted">{t('Runs.nothingTicked')}</p>
        )}
        <p className="flex gap-5 *:py-2">
          <Link href={`/lists/${id}`} className="link">
            {t('Runs.open')}
          </Link>
          {ticks.length > TICKS_SHOWN && (
            <Link href={`/lists/${id}/runs`} className="link">
              {t('Runs.allTicks', { count: ticks.length })}
            </Link>
          )}
        </p>
      </div>
    </details>
  );
}
