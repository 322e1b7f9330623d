'use client';

import clsx from 'clsx';
import { X } from 'lucide';
import { useEffect, useRef, useState, useSyncExternalStore, type ReactNode, type RefObject } from 'react';
import { t } from '@/lib/messages';
import { Button, IconButton } from './button';
import { Icon } from './icon';
import { isTyping } from './keys';
import { currentMessages, dismissToast, NO_MESSAGES, onMessages, undoLast, type Toast } from './toast';

export const NOTICES = 'notices';
const SHOWN_MS = { plain: 4_000, withButton: 10_000 };

function ToastView({ id, message, undo, action, tone, held }: Toast & { held: boolean }): ReactNode {
  const button = undo ? { label: t('Common.undo'), run: undo } : action;
  const shownMs = button ? SHOWN_MS.withButton : SHOWN_MS.plain;
  useEffect(() => {
    if (held || tone === 'error') return;
    const timer = setTimeout(() => dismissToast(id), shownMs);
    return () => clearTimeout(timer);
  }, [id, held, tone, shownMs]);

  return (
    <div className={clsx('toast', tone === 'error' && 'border-danger bg-danger-soft')}>
      <p className={clsx('user-text my-1.5 mr-2 flex-1', tone === 'error' ? 'max-h-40 overflow-auto' : 'line-clamp-2')}>
        {message}
      </p>
      {button && (
        <Button
          variant="ghost"
          className="px-2.5 font-semibold text-accent"
          onClick={() => {
            dismissToast(id);
            button.run();
          }}
        >
          {button.label}
        </Button>
      )}
      <IconButton label={t('Common.dismiss')} onClick={() => dismissToast(id)}>
        <Icon shape={X} />
      </IconButton>
    </div>
  );
}

function undoOnKey(event: KeyboardEvent): void {
  const pressed = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key === 'z';
  if (pressed && !isTyping(event) && undoLast()) event.preventDefault();
}

/** Its height, for whatever must stay above it. Not a variable on the root, a change of which restyles every row. */
function FootRoom({ foot }: { foot: RefObject<HTMLElement | null> }): ReactNode {
  const [height, setHeight] = useState(0);
  useEffect(() => {
    const resizing = new ResizeObserver(() => setHeight(foot.current?.offsetHeight ?? 0));
    if (foot.current) resizing.observe(foot.current);
    return () => resizing.disconnect();
  }, [foot]);
  return height > 0 && <style>{`html,.page,.item-panel,.quick-add-floating,.selection-bar{--foot:${height}px}`}</style>;
}

/** Mounted once: shows toasts and speaks announcements. Notices join them at the foot of the screen, in `NOTICES`. */
export function Toaster(): ReactNode {
  const { toasts, spoken } = useSyncExternalStore(onMessages, currentMessages, () => NO_MESSAGES);
  // The newest toast when the pointer or focus arrived. A removed toast sends no "leave", so a change ends the hold.
  const [heldAt, setHeldAt] = useState<number>();
  const newest = toasts.at(-1)?.id;
  const foot = useRef<HTMLDivElement>(null);
  useEffect(() => {
    document.addEventListener('keydown', undoOnKey);
    return () => document.removeEventListener('keydown', undoOnKey);
  }, []);

  return (
    <div ref={foot} id="notifications" className="foot">
      <div id={NOTICES} className="contents" />
      <section aria-label={t('Common.notifications')} className="contents">
        <div
          aria-live="polite"
          className="flex w-full flex-col items-center"
          onPointerMove={() => setHeldAt(newest)}
          onPointerLeave={() => setHeldAt(undefined)}
          onFocus={() => setHeldAt(newest)}
          onBlur={() => setHeldAt(undefined)}
        >
          {toasts.map((shown) => (
            <ToastView {...shown} key={shown.id} held={heldAt === newest} />
          ))}
        </div>
        <div aria-live="polite" className="sr-only">
          {spoken && <p key={spoken.id}>{spoken.message}</p>}
        </div>
      </section>
      <FootRoom foot={foot} />
    </div>
  );
}
