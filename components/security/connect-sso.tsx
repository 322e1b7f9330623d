'use client';

import { useEffect, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import type { FormAction, FormState } from '@/components/ui/form-state';
import { useFormAction } from '@/components/ui/use-form-action';
import type { Confirmation } from '@/core/accounts/confirm';
import { t } from '@/lib/messages';
import { ProofDialogView } from './proof';

export interface Departure extends FormState {
  url?: string;
}

interface Props {
  provider: string;
  action: FormAction<Departure>;
  confirmation: Confirmation;
}

const DIALOG = 'connect-sso';

/** The action gives an address and does not redirect, which `form-action 'self'` would stop when there is no script. */
export function ConnectSso({ provider, action, confirmation }: Props): ReactNode {
  const [state, submit] = useFormAction<Departure>(action);
  const { url } = state;
  useEffect(() => {
    if (url) location.assign(url);
  }, [url]);

  if (url) {
    return (
      <a href={url} className="button button-primary self-start">
        {t('Sso.continue', { provider })}
      </a>
    );
  }
  return (
    <>
      <Button popoverTarget={DIALOG} className="self-start">
        {t('Sso.connect', { provider })}
      </Button>
      <ProofDialogView
        id={DIALOG}
        title={t('Sso.connect', { provider })}
        button={t('Common.continue')}
        state={state}
        submit={submit}
        confirmation={confirmation}
      >
        {t('Sso.connectWarning')}
      </ProofDialogView>
    </>
  );
}
