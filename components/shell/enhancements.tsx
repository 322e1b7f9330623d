'use client';

import { useEffect } from 'react';
import { awaitWholeAnswers } from '@/components/live/whole-answers';
import { keepFormText } from '@/components/typing/form-text';
import { keepFocus } from '@/components/ui/focus';
import { watchHands } from '@/components/ui/hands';
import { enhanceOverlays } from '@/components/ui/overlays';

/** What script adds to every page, through listeners of the whole document. */
export function Enhancements(): null {
  useEffect(() => {
    const leaving = new AbortController();
    for (const enhance of [enhanceOverlays, watchHands, keepFocus, keepFormText, awaitWholeAnswers])
      enhance(leaving.signal);
    return () => leaving.abort();
  }, []);
  return null;
}
