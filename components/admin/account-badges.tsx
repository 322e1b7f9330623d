import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import type { ManagedAccount } from '@/core/accounts/admin';
import { t } from '@/lib/messages';

export function AccountBadges({ account, isSelf }: { account: ManagedAccount; isSelf: boolean }): ReactNode {
  return (
    <>
      {isSelf && <Badge>{t('Common.you')}</Badge>}
      {account.admin && <Badge tone="accent">{t('Admin.adminBadge')}</Badge>}
      {account.disabled && <Badge tone="danger">{t('Admin.disabledBadge')}</Badge>}
    </>
  );
}
