// Where the page goes. The server renders it, unless the address is one that the store has had to answer for.
'use client';

import { usePathname, useSelectedLayoutSegments } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { SHELVES } from '@/components/checklists/forms';
import { useStoreIfAny } from '@/components/store/provider';
import { isUnsavedList } from '@/components/ui/links';
import { Missing } from '@/components/ui/missing';
import { onDemand, usePart } from '@/components/ui/on-demand';

const heldPart = onDemand(() => import('@/components/overview/held-pages'));

export const useHeldPages = (): typeof heldPart.loaded => usePart(heldPart, true);

/** After `showHeld`, the router still holds the page before. */
export function Outlet({ children }: { children: ReactNode }): ReactNode {
  const path = usePathname();
  const rendered = `/${useSelectedLayoutSegments().join('/')}`;
  const pages = useHeldPages();
  // It stays, with its focus and its typing, when a form later has the server render this address too.
  const [heldAt, setHeldAt] = useState<string>();
  const canBeHeld = isUnsavedList(path) || Object.values(SHELVES).some(({ href }) => href === path);
  const held = canBeHeld && (path !== rendered || path === heldAt) ? path : undefined;
  if (held !== heldAt) setHeldAt(held);
  return held ? pages && <pages.HeldPage key={path} path={path} /> : children;
}

/** The server's 404, unless the store has a list here: one that is not saved yet, or that has come back. */
export function MissingPage(): ReactNode {
  const path = usePathname();
  const [, name] = /^\/lists\/([^/]+)$/.exec(path) ?? [];
  const store = useStoreIfAny();
  const pages = useHeldPages();
  if (pages && store && name) return <pages.ListOrMissing name={name} />;
  return store && isUnsavedList(path) ? null : <Missing />;
}
