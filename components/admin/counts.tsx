import type { ReactNode } from 'react';
import { grouped } from '@/components/ui/words';
import type { InstanceCounts } from '@/core/accounts/admin';

export function Counts({ users, checklists, items, finishedItems }: InstanceCounts): ReactNode {
  const counts = { Accounts: users, Lists: checklists, Items: items, Ticked: finishedItems };
  return (
    <dl className="mb-9 grid grid-cols-2 gap-3 sm:grid-cols-4">
      {Object.entries(counts).map(([name, count]) => (
        <div key={name} className="card px-4 py-3">
          <dt className="text-xs font-medium text-muted">{name}</dt>
          <dd className="mt-0.5 text-xl font-semibold tracking-tight tabular-nums">{grouped(count)}</dd>
        </div>
      ))}
    </dl>
  );
}
