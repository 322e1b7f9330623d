'use client';

import type { ReactNode } from 'react';
import { CodeField } from '@/components/account/fields';
import { CopyField } from '@/components/ui/copy-field';
import { ButtonForm, FormView, Submit } from '@/components/ui/form';
import type { ButtonAction, FormAction } from '@/components/ui/form-state';
import { rich } from '@/components/ui/rich';
import { useFormAction } from '@/components/ui/use-form-action';
import { t } from '@/lib/messages';
import { type CodesState, RecoveryCodes } from './recovery-codes';

interface Props {
  pending: { secret: string; uri: string; picture: ReactNode } | undefined;
  action: FormAction<CodesState>;
  cancel: ButtonAction;
  /** Shown when nothing is being set up. This stays on the page throughout, since it holds the recovery codes. */
  children: ReactNode;
}

export function AuthenticatorSetUp({ pending, action, cancel, children }: Props): ReactNode {
  const [state, submit] = useFormAction<CodesState>(action);
  if (state.codes) return <RecoveryCodes title={t('TwoStep.isOn')} codes={state.codes} />;
  if (!pending) return children;
  return (
    <div className="card flex gap-x-6 gap-y-4 p-4 max-sm:flex-col sm:p-5">
      <div className="max-sm:self-center">{pending.picture}</div>
      <div className="flex min-w-0 flex-1 flex-col gap-4 text-sm/6">
        <p>{rich('TwoStep.scan', { link: <a href={pending.uri} className="link" /> })}</p>
        <CopyField label={t('TwoStep.key')} value={pending.secret} />
        <FormView state={state} submit={submit} className="flex flex-col gap-4">
          <CodeField autoFocus />
          <div className="flex gap-2">
            <Submit>{t('Common.turnOn')}</Submit>
            <Submit form="cancel-two-step" variant="secondary">
              {t('Common.cancel')}
            </Submit>
          </div>
        </FormView>
        <ButtonForm id="cancel-two-step" action={cancel} hidden />
      </div>
    </div>
  );
}
