import type { ReactNode } from 'react';
import type { Tick } from '@/core/operations/copies';
import { describeInstant, type Viewer } from '@/lib/dates/display';
import { t } from '@/lib/messages';

export function TicksTable({ ticks, viewer }: { ticks: Tick[]; viewer: Viewer }): ReactNode {
  return (
    <table className="w-full table-fixed text-left text-sm [&_:is(td,th)]:py-2 [&_:is(td,th)]:align-top">
      <thead className="text-xs text-muted [&_th]:font-medium">
        <tr>
          <th>{t('Runs.item')}</th>
          <th className="w-1/4 sm:w-1/5">{t('Runs.tickedBy')}</th>
          <th className="w-1/3 text-right sm:w-1/4">{t('Runs.when')}</th>
        </tr>
      </thead>
      <tbody>
        {ticks.map(({ itemId, text, userName, finishedAt }) => (
          <tr key={itemId} className="border-t">
            <td className="user-text pr-4">
              <bdi>{text}</bdi>
            </td>
            <td className="user-text pr-2">
              {userName ?? <span className="text-muted">{t('Runs.unknownUser')}</span>}
            </td>
            <td className="text-right text-muted tabular-nums">{finishedAt && describeInstant(finishedAt, viewer)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
