import { useSyncExternalStore } from 'react';
import type { FormAction, FormState } from '@/components/ui/form-state';
import { t } from '@/lib/messages';

type Library = typeof import('@simplewebauthn/browser');

function never(): () => void {
  return () => undefined;
}

/** Browsers have no WebAuthn on plain HTTP, and refuse it at an IP address. */
function isAvailable(): boolean {
  return 'PublicKeyCredential' in window && !/^([\d.]+|\[.*\])$/.test(location.hostname);
}

/** Undefined until script runs. */
export function usePasskeysAvailable(): boolean | undefined {
  return useSyncExternalStore(never, isAvailable, () => undefined);
}

function reasonFor(error: unknown): string {
  const name = error instanceof Error ? error.name : '';
  if (name === 'InvalidStateError') return t('Passkeys.alreadyOnDevice');
  if (name === 'NotAllowedError' || name === 'AbortError') return t('Passkeys.cancelled');
  return t('Passkeys.deviceUnfit');
}

/** One form action from three steps: the server's challenge, the device's answer, and the server's check of it. */
export function ceremony<Options>(
  begin: FormAction<FormState & { options?: Options }>,
  askDevice: (library: Library, options: Options) => Promise<object>,
  finish: FormAction,
): FormAction {
  return async (_previous, data) => {
    const [library, { options, ...refused }] = await Promise.all([import('@simplewebauthn/browser'), begin({}, data)]);
    if (!options) return refused;
    data.delete('currentPassword');
    try {
      data.set('credential', JSON.stringify(await askDevice(library, options)));
    } catch (error) {
      return { error: reasonFor(error), values: { name: String(data.get('name') ?? '') } };
    }
    return finish({}, data);
  };
}
