'use client';

import { usePathname } from 'next/navigation';
import { useEffect } from 'react';
import { keepFormText } from '@/components/typing/form-text';
import { keepFocus } from '@/components/ui/focus';
import { watchHands } from '@/components/ui/hands';
import { enhanceOverlays } from '@/components/ui/overlays';
import { onPageShown } from '@/components/ui/type-ahead';
import { ACTION_HEADER } from '@/lib/next-internals';

/**
 * Next draws a server action's answer while it arrives, so one that the network cuts short replaces the page with an
 * error. Read whole first, it fails as a request does, which every form is ready for.
 */
function awaitWholeAnswers(signal: AbortSignal): void {
  const own = window.fetch;
  window.fetch = async (input, init) => {
    const response = await own(input, init);
    if (new Headers(init?.headers).has(ACTION_HEADER)) await response.clone().arrayBuffer();
    return response;
  };
  signal.addEventListener('abort', () => (window.fetch = own));
}

/** What script adds to every page, through listeners of the whole document. */
export function Enhancements(): null {
  const path = usePathname();
  useEffect(() => {
    const leaving = new AbortController();
    for (const enhance of [enhanceOverlays, watchHands, keepFocus, keepFormText, awaitWholeAnswers])
      enhance(leaving.signal);
    return () => leaving.abort();
  }, []);
  useEffect(onPageShown, [path]);
  return null;
}
