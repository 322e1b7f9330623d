// The page's side of the service worker.
import { currentLanguage, t } from '@/lib/messages';
import { within } from '@/lib/time';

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
      if (!coming || coming.state === 'redundant') throw new Error(t('Offline.workerFiles'));
      await new Promise((resolve) => coming.addEventListener('statechange', resolve, { once: true }));
    }
    return registration;
  };
  return within(INSTALL_WITHIN_MS, installing(), t('Offline.workerSlow')).catch(({ message }: Error) => {
    throw new Error(t('Offline.workerFailed', { reason: message }));
  });
}
