import { toast } from '@/components/ui/toast';
import { onLinkClick } from './links';

/** Installing downloads the whole build, which would compete with the page that is still starting. */
const SETTLE_MS = 2_000;

export function hasWorkers(): boolean {
  return 'serviceWorker' in navigator && process.env.NODE_ENV === 'production';
}

/** Installs the service worker. Until one is in charge, as on plain HTTP, leaving the page offline is held back. */
export async function installWorker(signal: AbortSignal): Promise<void> {
  onLinkClick(({ pathname }, event) => {
    if (navigator.onLine || pathname === location.pathname) return;
    if (hasWorkers() && navigator.serviceWorker.controller) return;
    event.preventDefault();
    toast('You are offline. You can go on with this page, but not open another.', { topic: 'offline' });
  }, signal);
  if (!hasWorkers()) return;
  await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
  await navigator.serviceWorker.register('/sw.js').catch(() => undefined);
}
