'use client';

import { Download } from 'lucide';
import type { ReactNode } from 'react';
import type { FormAction, FormState } from '@/components/ui/form-state';
import { Icon } from '@/components/ui/icon';
import { ShownOnce } from '@/components/ui/shown-once';
import { useFormAction } from '@/components/ui/use-form-action';
import type { Confirmation } from '@/core/accounts/confirm';
import { ProofDialogView } from './proof';

export interface CodesState extends FormState {
  codes?: string[];
}

export function RecoveryCodes({ title, codes }: { title: string; codes: string[] }): ReactNode {
  const file = `Ticklist recovery codes. Each works once.\n\n${codes.join('\n')}\n`;
  return (
    <ShownOnce
      title={title}
      note="Keep these recovery codes away from your phone. If you lose it, each signs you in once. They are not shown again."
    >
      <ul aria-label="Recovery codes" className="card grid gap-x-6 gap-y-1.5 p-4 font-mono select-all sm:grid-cols-2">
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
          Download
        </a>
        {/* A whole new page, so that the codes leave its memory. */}
        <a href="/settings/security" className="button button-primary">
          I have saved them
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
      {codes && <RecoveryCodes key={codes[0]} title="Your new codes" codes={codes} />}
      <ProofDialogView
        id={id}
        title="Make new recovery codes?"
        button="Make new codes"
        state={state}
        submit={submit}
        confirmation={confirmation}
      >
        The ones that you have now will stop working.
      </ProofDialogView>
    </>
  );
}
