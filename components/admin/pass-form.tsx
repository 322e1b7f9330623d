'use client';

import type { ReactNode } from 'react';
import { CopyField } from '@/components/ui/copy-field';
import { FormView, Submit } from '@/components/ui/form';
import type { FormAction, FormState } from '@/components/ui/form-state';
import { ShownOnce } from '@/components/ui/shown-once';
import { useFormAction } from '@/components/ui/use-form-action';
import { t } from '@/lib/messages';

export interface PassState extends FormState {
  url?: string;
}

interface Props {
  action: FormAction<PassState>;
  values?: Record<string, number>;
  kind: 'invitation' | 'reset';
}

/** A button that makes a one-time link, and the link. */
export function PassForm({ action, values, kind }: Props): ReactNode {
  const [state, submit] = useFormAction<PassState>(action);
  return (
    <>
      <FormView state={state} submit={submit} values={values} className="flex flex-wrap gap-3">
        <Submit>{t('Admin.createLink', { kind })}</Submit>
      </FormView>
      {state.url && (
        <ShownOnce key={state.url} title={t('Admin.sendLink', { kind })} note={t('Common.shownOnce')}>
          <CopyField label={t('Admin.link')} value={state.url} />
        </ShownOnce>
      )}
    </>
  );
}
