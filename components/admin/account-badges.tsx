import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import type { ManagedAccount } from '@/core/accounts/admin';

export function AccountBadges({ account, isSelf }: { account: ManagedAccount; isSelf: boolean }): ReactNode {
  return (
    <>
      {isSelf && <Badge>You</Badge>}
      {account.admin && <Badge tone="accent">Admin</Badge>}
      {account.disabled && <Badge tone="danger">Disabled</Badge>}
    </>
  );
}
