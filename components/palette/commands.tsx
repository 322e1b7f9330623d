'use client';

import { useRouter } from 'next/navigation';
import { useCallback, useEffect, useState, type ReactNode } from 'react';
import { isShortcut } from '@/components/ui/keys';
import { isUnsavedList, showHeld } from '@/components/ui/links';
import { onDemand, sayUnavailable, usePart } from '@/components/ui/on-demand';
import { openDialog } from '@/components/ui/overlays';
import { holdKeys, holdKeysForPage } from '@/components/ui/type-ahead';
import { GO_TO, NEW_LIST_DIALOG } from './shortcuts';

const CHORD_MS = 2_000;

const palettePart = onDemand(() => import('./palette'));
const sheetPart = onDemand(() => import('./shortcut-sheet'));

/** The global shortcuts. The palette and the sheet load when they are first asked for, by key or by `data-opens`. */
export function Commands({ admin }: { admin: boolean }): ReactNode {
  const router = useRouter();
  const go = useCallback(
    (href: string, field?: string): void => {
      holdKeysForPage(href, field);
      if (isUnsavedList(href)) showHeld(href);
      else router.push(href);
    },
    [router],
  );
  const [open, setOpen] = useState<{ name: string; at: number }>();
  const giveUp = useCallback(() => {
    sayUnavailable();
    setOpen(undefined);
  }, []);
  const palette = usePart(palettePart, open?.name === 'palette', giveUp);
  const sheet = usePart(sheetPart, open?.name === 'shortcuts', giveUp);

  useEffect(() => {
    let chordUntil = 0;
    const show = (name: string): void => {
      holdKeys();
      setOpen({ name, at: performance.now() });
    };
    const togglePalette = (): void => {
      const shown = document.querySelector<HTMLDialogElement>('#palette[open]');
      if (shown) shown.close();
      else show('palette');
    };
    const focusOrGo = (selector: string, href: string): void => {
      const field = document.querySelector<HTMLElement>(selector);
      if (field) field.focus();
      else go(href, selector);
    };
    const keys: Record<string, (() => void) | undefined> = {
      '?': () => show('shortcuts'),
      '/': () => focusOrGo('[data-search]', '/search'),
      q: () => focusOrGo('[data-quick-add]', '/inbox'),
      N: () => openDialog(NEW_LIST_DIALOG),
      g: () => (chordUntil = Date.now() + CHORD_MS),
    };

    function commandFor(event: KeyboardEvent): (() => void) | undefined {
      const modified = event.ctrlKey || event.metaKey;
      if (modified && event.key === 'k') return togglePalette;
      if (modified || event.altKey || !isShortcut(event)) return undefined;
      const place = Date.now() < chordUntil && GO_TO.find(({ key }) => key === event.key);
      chordUntil = 0;
      return place ? () => go(place.href) : keys[event.key];
    }

    function onKeyDown(event: KeyboardEvent): void {
      const command = commandFor(event);
      if (command) event.preventDefault();
      command?.();
    }

    function onClick({ target }: MouseEvent): void {
      const opens = target instanceof Element && target.closest('[data-opens]')?.getAttribute('data-opens');
      if (opens) show(opens);
    }

    const listening = new AbortController();
    document.addEventListener('keydown', onKeyDown, { signal: listening.signal, capture: true });
    document.addEventListener('click', onClick, { signal: listening.signal });
    return () => listening.abort();
  }, [go]);

  // A dialog tells of its closing late, and may have been opened again by then.
  const onClose = (): void => setOpen((now) => (now === open ? undefined : now));
  return (
    <>
      {palette && <palette.Palette key={open?.at} admin={admin} goTo={go} onClose={onClose} />}
      {sheet && <sheet.ShortcutSheet key={open?.at} onClose={onClose} />}
    </>
  );
}
