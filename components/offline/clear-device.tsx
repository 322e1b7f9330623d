'use client';

import { useEffect } from 'react';
import { SIGNED_OUT_COOKIE } from './signed-out';

async function clear(): Promise<void> {
  // The service worker may have kept a page that was fetched while the cookie was set.
  if (!document.cookie.includes(`${SIGNED_OUT_COOKIE}=`)) return;
  await (await import('./clear')).clearDevice();
  document.cookie = `${SIGNED_OUT_COOKIE}=; path=/; max-age=0`;
}

export function ClearDevice(): null {
  // If it fails the cookie stays, and the next page tries again.
  useEffect(() => void clear().catch(() => undefined), []);
  return null;
}
