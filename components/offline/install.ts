import { isUnsavedList, onLinkClick } from '@/components/ui/links';
import { fetchAllParts } from '@/components/ui/on-demand';
import { toast } from '@/components/ui/toast';
import { t } from '@/lib/messages';
import { activeWorker, hasWorkers } from '@/sync/registration';
import type { Store } from '@/sync/store';

/** Installing downloads the whole build, which would compete with the page that is still starting. */
const SETTLE_MS = 2_000;

/** Installs the service worker. Until one is in charge, as on plain HTTP, leaving the page offline is held back. */
export async function installWorker(store: Store, signal: AbortSignal): Promise<void> {
  onLinkClick(({ pathname }, event) => {
    const online = navigator.onLine && store.getState().connection !== 'offline';
    if (online || pathname === location.pathname || isUnsavedList(pathname)) return;
    if (hasWorkers() && navigator.serviceWorker.controller) return;
    event.preventDefault();
    toast(t('Offline.cannotLeave'), { topic: 'offline' });
  }, signal);
  await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
  const installed = hasWorkers() && (await activeWorker().catch(() => undefined));
  if (!installed) await fetchAllParts();
}
