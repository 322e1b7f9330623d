'use client';

import clsx from 'clsx';
import { CircleAlert, CloudOff, CloudUpload, LogIn } from 'lucide';
import { useState, type ReactNode } from 'react';
import { onDemand, usePart } from '@/components/items/on-demand';
import { StoreProvider, useStoreState } from '@/components/store/provider';
import type { Account } from '@/components/store/types';
import { Icon } from '@/components/ui/icon';
import { counted } from '@/components/ui/words';

const dialogPart = onDemand(() => import('./unsaved-dialog'));

function Indicator(): ReactNode {
  const { waiting, refused, connection } = useStoreState();
  const [open, setOpen] = useState(false);
  // Fetched as soon as anything is refused, while the server is known to be in reach.
  const dialog = usePart(dialogPart, open || refused.length > 0);

  const changes = counted(waiting.length, 'change');
  const states = {
    refused: { icon: CircleAlert, text: `${counted(refused.length, 'change')} could not be saved` },
    online: { icon: CloudUpload, text: 'Saving…' },
    offline: { icon: CloudOff, text: `${changes} not saved yet` },
    'signed-out': { icon: LogIn, text: `Signed out, with ${changes} not saved` },
  };
  const state = refused.length > 0 ? 'refused' : waiting.length > 0 && connection;
  const shown = state && states[state];
  return (
    <>
      <div role="status" aria-label="Saving" aria-live={state === 'online' ? 'off' : 'polite'} className="saving">
        {shown && (
          <button
            key={state}
            type="button"
            data-state={state}
            className={clsx(state === 'refused' && 'text-danger')}
            onClick={() => setOpen(true)}
          >
            <Icon shape={shown.icon} className="size-4" /> {shown.text}
          </button>
        )}
      </div>
      {dialog && open && <dialog.UnsavedDialog onClose={() => setOpen(false)} />}
    </>
  );
}

/** Says what is not saved yet. Wherever it is shown, the outbox is being sent. */
export function Saving({ account }: { account: Account }): ReactNode {
  return (
    <StoreProvider account={account}>
      <Indicator />
    </StoreProvider>
  );
}
