'use client';

import type { PublicKeyCredentialRequestOptionsJSON } from '@simplewebauthn/browser';
import { Fingerprint } from 'lucide';
import type { ReactNode } from 'react';
import { Form, Submit } from '@/components/ui/form';
import type { FormAction, FormState } from '@/components/ui/form-state';
import { Icon } from '@/components/ui/icon';
import { t } from '@/lib/messages';
import { ceremony, usePasskeysAvailable } from './use-passkeys';

export interface PasskeyRequest extends FormState {
  options?: PublicKeyCredentialRequestOptionsJSON;
}

interface Props {
  begin: FormAction<PasskeyRequest>;
  finish: FormAction;
  next: string;
}

export function PasskeyButton({ begin, finish, next }: Props): ReactNode {
  if (!usePasskeysAvailable()) return null;
  const action = ceremony(begin, (library, optionsJSON) => library.startAuthentication({ optionsJSON }), finish);
  return (
    <Form action={action} values={{ next }} className="flex flex-col gap-3">
      <Submit variant="secondary">
        <Icon shape={Fingerprint} />
        {t('Passkeys.signIn')}
      </Submit>
    </Form>
  );
}
