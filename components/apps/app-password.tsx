'use client';

import type { ReactNode } from 'react';
import type { TokenState } from '@/components/settings/token-form';
import { CopyField } from '@/components/ui/copy-field';
import { Field } from '@/components/ui/field';
import { FormView, Submit } from '@/components/ui/form';
import type { FormAction } from '@/components/ui/form-state';
import { ShownOnce } from '@/components/ui/shown-once';
import { useFormAction } from '@/components/ui/use-form-action';
import { t } from '@/lib/messages';

/** Makes a token for lists, which is all that a tasks app needs, and calls it what the app will. */
export function AppPassword({ action }: { action: FormAction<TokenState> }): ReactNode {
  const [state, submit] = useFormAction<TokenState>(action);
  const { secret } = state;
  return (
    <>
      <FormView state={state} submit={submit} values={{ scope: 'lists' }} className="flex flex-wrap items-end gap-2">
        <Field
          name="name"
          label={t('Apps.deviceName')}
          placeholder={t('Apps.devicePlaceholder')}
          required
          autoComplete="off"
          className="flex-1"
        />
        <Submit>{t('Apps.createPassword')}</Submit>
      </FormView>
      {secret && (
        <ShownOnce key={secret} title={t('Apps.passwordCreated')} note={t('Common.shownOnce')}>
          <CopyField label={t('Account.password')} value={secret} />
        </ShownOnce>
      )}
    </>
  );
}
