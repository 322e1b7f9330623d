'use client';

import { usePathname } from 'next/navigation';
import { useEffect } from 'react';
import { awaitWholeAnswers } from '@/components/live/whole-answers';
import { keepFormText } from '@/components/typing/form-text';
import { onPageShown } from '@/components/ui/type-ahead';
import { keepFocus } from '@/components/ui/focus';
import { watchHands } from '@/components/ui/hands';
import { enhanceOverlays } from '@/components/ui/overlays';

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
