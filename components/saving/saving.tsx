'use client';

import clsx from 'clsx';
import { CircleAlert, CloudOff, CloudUpload, LogIn } from 'lucide';
import { useState, type ReactNode } from 'react';
import { onDemand, usePart } from '@/components/ui/on-demand';
import { useClock, useStore, useStoreState } from '@/components/store/provider';
import { Icon } from '@/components/ui/icon';
import { counted } from '@/components/ui/words';
import { describeInstant, type Viewer } from '@/lib/dates/display';

const dialogPart = onDemand(() => import('./unsaved-dialog'));

/** "14:05", "yesterday 14:05" or "9 Mar 14:05". */
function moment(at: number, viewer: Viewer): string {
  return describeInstant(new Date(at), viewer)
    .replace(/^Today /, '')
    .replace(/^Yesterday/, 'yesterday');
}

/** Says when the server is out of reach, and what is not saved yet. */
export function Saving(): ReactNode {
  const { waiting, refused, connection, offlineSince } = useStoreState();
  const { secret } = useStore().account;
  const clock = useClock();
  const [open, setOpen] = useState(false);
  const dialog = usePart(dialogPart, open);

  const unsent = waiting.length > 0 ? `${counted(waiting.length, 'change')} not saved yet` : undefined;
  const states = {
    refused: { icon: CircleAlert, lines: [`${counted(refused.length, 'change')} could not be saved`] },
    online: { icon: CloudUpload, lines: ['Saving…'] },
    offline: { icon: CloudOff, lines: [offlineSince && `Offline since ${moment(offlineSince, clock)}`, unsent] },
    'signed-out': { icon: LogIn, lines: [secret ? 'This link no longer works' : 'Signed out', unsent] },
  };
  const state = refused.length > 0 ? 'refused' : (unsent || connection !== 'online') && connection;
  const shown = state && states[state];
  return (
    <>
      <div role="status" aria-label="Saving" aria-live={state === 'online' ? 'off' : 'polite'} className="saving">
        {shown && (
          <button
            key={state}
            type="button"
            data-state={state}
            className={clsx('saving-button', state === 'refused' && 'text-danger')}
            onClick={() => setOpen(true)}
          >
            <Icon shape={shown.icon} className="size-4" />
            <span className="saving-text">
              {shown.lines[0]}
              {shown.lines[1] && <span className="block font-normal text-muted"> {shown.lines[1]}</span>}
            </span>
          </button>
        )}
      </div>
      {dialog && open && <dialog.UnsavedDialog onClose={() => setOpen(false)} />}
    </>
  );
}
