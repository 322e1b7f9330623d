'use client';

import { Download } from 'lucide';
import type { ReactNode } from 'react';
import type { FormAction, FormState } from '@/components/ui/form-state';
import { Icon } from '@/components/ui/icon';
import { ShownOnce } from '@/components/ui/shown-once';
import { useFormAction } from '@/components/ui/use-form-action';
import type { Confirmation } from '@/core/accounts/confirm';
import { t } from '@/lib/messages';
import { ProofDialogView } from './proof';

export interface CodesState extends FormState {
  codes?: string[];
}

export function RecoveryCodes({ title, codes }: { title: string; codes: string[] }): ReactNode {
  const file = t('TwoStep.codesFile', { codes: codes.join('\n') });
  return (
    <ShownOnce title={title} note={t('TwoStep.codesHint')}>
      <ul
        aria-label={t('TwoStep.codes')}
        className="card grid gap-x-6 gap-y-1.5 p-4 font-mono select-all sm:grid-cols-2"
      >
        {codes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      <div className="flex flex-wrap gap-2">
        <a
          href={`data:text/plain;charset=utf-8,${encodeURIComponent(file)}`}
          download="ticklist-recovery-codes.txt"
          className="button button-secondary"
        >
          <Icon shape={Download} />
          {t('Common.download')}
        </a>
        {/* A whole new page, so that the codes leave its memory. */}
        <a href="/settings/security" className="button button-primary">
          {t('TwoStep.codesSaved')}
        </a>
      </div>
    </ShownOnce>
  );
}

interface Props {
  id: string;
  action: FormAction<CodesState>;
  confirmation: Confirmation;
}

export function RenewCodes({ id, action, confirmation }: Props): ReactNode {
  const [state, submit] = useFormAction<CodesState>(action);
  const { codes } = state;
  return (
    <>
      {codes && <RecoveryCodes key={codes[0]} title={t('TwoStep.newCodesTitle')} codes={codes} />}
      <ProofDialogView
        id={id}
        title={t('TwoStep.renewQuestion')}
        button={t('TwoStep.renew')}
        state={state}
        submit={submit}
        confirmation={confirmation}
      >
        {t('TwoStep.renewWarning')}
      </ProofDialogView>
    </>
  );
}
