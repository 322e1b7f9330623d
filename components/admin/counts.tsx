import type { ReactNode } from 'react';
import type { InstanceCounts } from '@/core/accounts/admin';
import { formatNumber, t } from '@/lib/messages';

export function Counts({ users, checklists, items, finishedItems }: InstanceCounts): ReactNode {
  const counts = [
    ['Admin.accounts', users],
    ['Admin.listCount', checklists],
    ['Admin.itemCount', items],
    ['Admin.tickedCount', finishedItems],
  ] as const;
  return (
    <dl className="mb-9 grid grid-cols-2 gap-3 sm:grid-cols-4">
      {counts.map(([name, count]) => (
        <div key={name} className="card px-4 py-3">
          <dt className="text-xs font-medium text-muted">{t(name)}</dt>
          <dd className="mt-0.5 text-xl font-semibold tracking-tight tabular-nums">{formatNumber(count)}</dd>
        </div>
      ))}
    </dl>
  );
}
