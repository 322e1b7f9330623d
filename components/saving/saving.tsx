'use client';

import clsx from 'clsx';
import { CircleAlert, CloudOff, CloudUpload, LogIn } from 'lucide';
import { useState, type ReactNode } from 'react';
import { useClock, useStore, useStoreState } from '@/components/store/provider';
import { Icon } from '@/components/ui/icon';
import { onDemand, usePart } from '@/components/ui/on-demand';
import { describeDay, formatTime, nearness, type Viewer } from '@/lib/dates/display';
import { dueAtInstant } from '@/lib/dates/due';
import { t } from '@/lib/messages';

const dialogPart = onDemand(() => import('./unsaved-dialog'));

/** "Offline since 14:05", "… yesterday 14:05" or "… 9 Mar 14:05". */
function offlineFor(at: number, viewer: Viewer): string {
  const { date, time } = dueAtInstant(new Date(at), viewer.timeZone);
  const near = nearness(date, viewer);
  return t('Saving.offlineSince', { near, day: describeDay(date, viewer), time: formatTime(time, viewer.locale) });
}

/** Says when the server is out of reach, and what is not saved yet. */
export function Saving(): ReactNode {
  const { waiting, refused, connection, offlineSince } = useStoreState();
  const { secret } = useStore().account;
  const clock = useClock();
  const [open, setOpen] = useState(false);
  const dialog = usePart(dialogPart, open);

  const unsent = waiting.length > 0 ? t('Saving.waiting', { count: waiting.length }) : undefined;
  const states = {
    refused: { icon: CircleAlert, lines: [t('Saving.refused', { count: refused.length })] },
    online: { icon: CloudUpload, lines: [t('Saving.busy')] },
    offline: { icon: CloudOff, lines: [offlineSince && offlineFor(offlineSince, clock), unsent] },
    'signed-out': { icon: LogIn, lines: [secret ? t('Saving.linkEnded') : t('Saving.signedOut'), unsent] },
  };
  const state = refused.length > 0 ? 'refused' : (unsent || connection !== 'online') && connection;
  const shown = state && states[state];
  return (
    <>
      <div
        role="status"
        aria-label={t('Saving.label')}
        aria-live={state === 'online' ? 'off' : 'polite'}
        className="saving"
      >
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
