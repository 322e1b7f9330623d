'use client';

import type { PublicKeyCredentialCreationOptionsJSON } from '@simplewebauthn/browser';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import type { FormAction, FormState } from '@/components/ui/form-state';
import type { Confirmation } from '@/core/accounts/confirm';
import { t } from '@/lib/messages';
import { describeDevice } from './device';
import { ProofDialog } from './proof';
import { ceremony, usePasskeysAvailable } from './use-passkeys';

export interface PasskeyOffer extends FormState {
  options?: PublicKeyCredentialCreationOptionsJSON;
}

interface Props {
  begin: FormAction<PasskeyOffer>;
  finish: FormAction;
  confirmation: Confirmation;
}

const DIALOG = 'add-passkey';

export function AddPasskey({ begin, finish, confirmation }: Props): ReactNode {
  const available = usePasskeysAvailable();
  if (available === undefined) {
    return <p className="invisible min-h-9 text-sm text-muted noscript:visible">{t('Passkeys.needsScript')}</p>;
  }
  if (!available) {
    return <p className="text-sm text-muted">{t('Passkeys.needsHttps')}</p>;
  }
  const suggestion = describeDevice(navigator.userAgent).name;
  return (
    <>
      <Button popoverTarget={DIALOG} className="self-start">
        {t('Passkeys.add')}
      </Button>
      <ProofDialog
        id={DIALOG}
        title={t('Passkeys.add')}
        button={t('Common.continue')}
        action={ceremony(begin, (library, optionsJSON) => library.startRegistration({ optionsJSON }), finish)}
        confirmation={confirmation}
        fields={
          <Field
            name="name"
            label={t('Common.name')}
            defaultValue={suggestion}
            required
            autoComplete="off"
            data-autofocus
          />
        }
      >
        {t('Passkeys.addHint')}
      </ProofDialog>
    </>
  );
}
