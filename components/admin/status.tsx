import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Notice } from '@/components/ui/notice';
import { rich } from '@/components/ui/rich';
import type { InstanceCounts, ManagedAccount } from '@/core/accounts/admin';
import { config } from '@/lib/config';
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

export function StorageWarning(): ReactNode {
  if (!config().storageIsTemporary) return null;
  return (
    <Notice tone="danger" className="mb-6">
      <p className="font-semibold">{t('Admin.storageWarning')}</p>
      <p>{rich('Admin.storageAdvice', { databaseUrl: <code>DATABASE_URL</code>, dataDir: <code>DATA_DIR</code> })}</p>
    </Notice>
  );
}

export function AccountBadges({ account, isSelf }: { account: ManagedAccount; isSelf: boolean }): ReactNode {
  return (
    <>
      {isSelf && <Badge>{t('Common.you')}</Badge>}
      {account.admin && <Badge tone="accent">{t('Admin.adminBadge')}</Badge>}
      {account.disabled && <Badge tone="danger">{t('Admin.disabledBadge')}</Badge>}
    </>
  );
}
