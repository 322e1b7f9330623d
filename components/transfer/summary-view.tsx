import clsx from 'clsx';
import { Repeat, Square, SquareCheck } from 'lucide';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { ProgressRing } from '@/components/ui/progress-ring';
import type { ImportSummary, ListSummary } from '@/core/transfer/summary';
import { describeDue, type Viewer } from '@/lib/dates/display';
import { t } from '@/lib/messages';

const WARNINGS_SHOWN = 4;

export const totals = ({ itemCount, listCount }: ImportSummary): string =>
  t('Import.totals', { items: itemCount, lists: listCount });

function Lines({ lines }: { lines: string[] }): ReactNode {
  return (
    <ul className="mt-1 list-disc space-y-1 pl-4">
      {lines.map((line, at) => (
        <li key={at}>{line}</li>
      ))}
    </ul>
  );
}

export function Warnings({ warnings }: { warnings: string[] }): ReactNode {
  if (warnings.length === 0) return null;
  const rest = warnings.slice(WARNINGS_SHOWN);
  return (
    <Notice tone="warning">
      <span className="font-medium">{t('Import.warnings', { count: warnings.length })}</span>
      <Lines lines={warnings.slice(0, WARNINGS_SHOWN)} />
      {rest.length > 0 && (
        <details className="mt-1">
          <summary className="cursor-pointer py-1 font-medium">
            {t('Import.moreWarnings', { count: rest.length })}
          </summary>
          <Lines lines={rest} />
        </details>
      )}
    </Notice>
  );
}

function ItemLine({ item, viewer }: { item: ListSummary['firstItems'][number]; viewer: Viewer }): ReactNode {
  const { text, finished, due, repeat, priority, labels = [], depth } = item;
  const box = finished ? SquareCheck : Square;
  return (
    <li className="flex gap-2.5 text-sm/6" style={{ paddingLeft: `${depth * 1.25}rem` }}>
      <Icon
        shape={box}
        className="mt-1 size-4 shrink-0 text-muted"
        aria-label={finished ? t('Import.done') : undefined}
      />
      <div className="flex min-w-0 flex-wrap items-center gap-x-2">
        <span dir="auto" className={clsx('user-text line-clamp-2', finished && 'text-muted line-through')}>
          {text}
        </span>
        {due && <span className="text-xs text-muted">{describeDue(due, viewer)}</span>}
        {repeat && <Icon shape={Repeat} className="size-3 text-muted" label={t('Rows.repeats')} />}
        {priority && <Badge>{t('Import.priority', { priority })}</Badge>}
        {labels.slice(0, 3).map((label) => (
          <bdi key={label} className="max-w-32 truncate text-xs text-muted">
            #{label}
          </bdi>
        ))}
      </div>
    </li>
  );
}

function ListView({ list, viewer }: { list: ListSummary; viewer: Viewer }): ReactNode {
  const { checklistId, title, color, itemCount, finishedCount, firstItems } = list;
  return (
    <li className="py-3 first:pt-0 last:pb-0">
      <div className="flex items-center gap-2.5 text-sm/6">
        <ProgressRing done={finishedCount} total={itemCount} color={color ?? null} />
        <span dir="auto" className="user-text line-clamp-2 flex-1 font-semibold">
          {checklistId ? (
            <Link href={`/lists/${checklistId}`} className="link">
              {title}
            </Link>
          ) : (
            title
          )}
        </span>
        <span className="shrink-0 text-xs text-muted">
          {t('Import.listSize', { count: itemCount, done: finishedCount })}
        </span>
      </div>
      {!checklistId && itemCount > 0 && (
        <ul className="mt-1.5 space-y-0.5">
          {firstItems.map((item, at) => (
            <ItemLine key={at} item={item} viewer={viewer} />
          ))}
          {itemCount > firstItems.length && (
            <li className="pl-6.5 text-xs/6 text-muted">
              {t('Common.andMore', { count: itemCount - firstItems.length })}
            </li>
          )}
        </ul>
      )}
    </li>
  );
}

/** Before the import each list shows its first items. Afterwards it is a link. */
export function Lists({
  summary: { firstLists, listCount },
  viewer,
}: {
  summary: ImportSummary;
  viewer: Viewer;
}): ReactNode {
  return (
    <ul aria-label={t('Import.lists')} className="divide-y">
      {firstLists.map((list, at) => (
        <ListView key={at} list={list} viewer={viewer} />
      ))}
      {listCount > firstLists.length && (
        <li className="pt-3 text-sm text-muted">{t('Import.moreLists', { count: listCount - firstLists.length })}</li>
      )}
    </ul>
  );
}
