import { useEffect, useRef, useSyncExternalStore, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Dialog, DialogButtons } from '@/components/ui/dialog';
import { openDialog } from '@/components/ui/overlays';
import { t } from '@/lib/messages';
import { onLocalChange } from '@/sync/local';
import { deviceOwner, OWNER } from '@/sync/owner';
import type { Store } from '@/sync/store';
import { agreeToLose } from './clear';

const DIALOG = 'sign-out-warning';
const NAMED = 5;

/** Asks before signing out with unsent changes, and takes this tab along when another signs out. */
export function SignOutGuard({ store }: { store: Store }): ReactNode {
  const { waiting, refused } = useSyncExternalStore(store.subscribe, store.getState);
  const unsent = [...waiting, ...refused];
  const form = useRef<HTMLFormElement>(null);
  const agreed = useRef(false);

  useEffect(() => {
    const leaving = new AbortController();
    const onSubmit = (event: SubmitEvent): void => {
      if (!(event.target instanceof HTMLFormElement) || !event.target.matches('[data-sign-out]')) return;
      const { waiting, refused } = store.getState();
      if (agreed.current || waiting.length + refused.length === 0) return;
      event.preventDefault();
      event.stopPropagation();
      form.current = event.target;
      openDialog(DIALOG);
    };
    addEventListener('submit', onSubmit, { signal: leaving.signal, capture: true });
    onLocalChange(OWNER, () => deviceOwner() ?? location.assign('/sign-in'), leaving.signal);
    return () => leaving.abort();
  }, [store]);

  function signOut(): void {
    agreeToLose(unsent);
    agreed.current = true;
    form.current?.requestSubmit();
    agreed.current = false;
  }

  const texts = [...new Set(unsent.map(({ text }) => text))];
  return (
    <Dialog id={DIALOG} title={t('SignOut.question')}>
      <div className="flex flex-col gap-4 text-sm/6">
        <p className="text-muted">
          {unsent.length === 0 ? t('SignOut.allSaved') : t('SignOut.wouldLose', { count: unsent.length })}
        </p>
        <ul className="card divide-y empty:hidden">
          {texts.slice(0, NAMED).map((text) => (
            <li key={text} dir="auto" className="truncate px-3 py-1.5">
              {text}
            </li>
          ))}
          {texts.length > NAMED && (
            <li className="px-3 py-1.5 text-muted">{t('Common.andMore', { count: texts.length - NAMED })}</li>
          )}
        </ul>
        <DialogButtons id={DIALOG}>
          <Button variant={unsent.length > 0 ? 'danger' : 'primary'} data-closes onClick={signOut}>
            {unsent.length > 0 ? t('SignOut.anyway') : t('SignOut.button')}
          </Button>
        </DialogButtons>
      </div>
    </Dialog>
  );
}
