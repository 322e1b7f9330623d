import { fetchAllParts } from '@/components/ui/on-demand';
import type { Store } from '@/sync/store';
import { toast } from '@/components/ui/toast';
import { currentLanguage } from '@/lib/messages';
import { within } from '@/lib/time';
import { onLinkClick } from './links';

/** Installing downloads the whole build, which would compete with the page that is still starting. */
const SETTLE_MS = 2_000;
const INSTALL_WITHIN_MS = 60_000;

export function hasWorkers(): boolean {
  return 'serviceWorker' in navigator && process.env.NODE_ENV === 'production';
}

/** Unlike `navigator.serviceWorker.ready`, it rejects when the worker is not going to come. */
export async function activeWorker(): Promise<ServiceWorkerRegistration> {
  const installing = async (): Promise<ServiceWorkerRegistration> => {
    const query = currentLanguage() === 'en' ? '' : `?language=${currentLanguage()}`;
    const registration = await navigator.serviceWorker.register(`/sw.js${query}`);
    while (!registration.active) {
      const coming = registration.installing ?? registration.waiting;
      if (!coming || coming.state === 'redundant') throw new Error('Its files could not be fetched or stored.');
      await new Promise((resolve) => coming.addEventListener('statechange', resolve, { once: true }));
    }
    return registration;
  };
  return within(INSTALL_WITHIN_MS, installing(), 'It took too long.').catch(({ message }: Error) => {
    throw new Error(`Ticklist’s service worker could not be installed in this browser. ${message}`);
  });
}

/** Installs the service worker. Until one is in charge, as on plain HTTP, leaving the page offline is held back. */
export async function installWorker(store: Store, signal: AbortSignal): Promise<void> {
  onLinkClick(({ pathname }, event) => {
    const online = navigator.onLine && store.getState().connection !== 'offline';
    if (online || pathname === location.pathname) return;
    if (hasWorkers() && navigator.serviceWorker.controller) return;
    event.preventDefault();
    toast('You are offline. You can go on with this page, but not open another.', { topic: 'offline' });
  }, signal);
  await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
  const installed = hasWorkers() && (await activeWorker().catch(() => undefined));
  if (!installed) await fetchAllParts();
}
