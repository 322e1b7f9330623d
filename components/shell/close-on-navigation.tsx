'use client';

import { usePathname } from 'next/navigation';
import { useEffect } from 'react';
import { closeDialog, SHOWN } from '@/components/ui/overlays';

/** The layout outlives a navigation, and so would its drawer and its "New list" dialog. */
export function CloseOnNavigation({ drawer, dialog }: { drawer: string; dialog: string }): null {
  const path = usePathname();
  useEffect(
    () => () => {
      closeDialog(document.querySelector<HTMLDialogElement>(`#${dialog}`));
      document.querySelector<HTMLElement>(`#${drawer}${SHOWN}`)?.hidePopover();
    },
    [path, drawer, dialog],
  );
  return null;
}
