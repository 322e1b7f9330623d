'use client';

import { Printer } from 'lucide';
import type { ReactNode } from 'react';
import { useStoreIfAny } from '@/components/store/provider';
import { Icon } from '@/components/ui/icon';

export function PrintItem({ checklistId }: { checklistId: number }): ReactNode {
  const store = useStoreIfAny();
  async function printWhole(): Promise<void> {
    // The page of a long list starts with only its first items.
    if (!store?.getState().lists.get(checklistId)?.whole) await store?.pull(checklistId, { whole: true });
    print();
  }
  return (
    <button type="button" data-command className="menu-item noscript:hidden" onClick={() => void printWhole()}>
      <Icon shape={Printer} /> Print
    </button>
  );
}
