'use client';

import type { ReactNode } from 'react';
import { CopyField } from '@/components/ui/copy-field';
import { ExpirySelect } from '@/components/ui/expiry-select';
import { Field, Select } from '@/components/ui/field';
import { FormView, Submit } from '@/components/ui/form';
import type { FormAction, FormState } from '@/components/ui/form-state';
import { ShownOnce } from '@/components/ui/shown-once';
import { useFormAction } from '@/components/ui/use-form-action';
import { TOKEN_SCOPES } from '@/core/actor';
import { SCOPE_NAMES, SCOPES_HINT } from './scopes';

export interface TokenState extends FormState {
  secret?: string;
}

interface Props {
  lists: { id: number; title: string }[];
  origin: string;
  action: FormAction<TokenState>;
}

export function TokenForm({ lists, origin, action }: Props): ReactNode {
  const [state, submit] = useFormAction<TokenState>(action);
  const { secret } = state;
  return (
    <>
      <FormView state={state} submit={submit} className="grid grid-cols-2 gap-3">
        <Field
          name="name"
          label="Name"
          placeholder="What is it for?"
          required
          autoComplete="off"
          className="col-span-full"
        />
        <Select name="scope" label="Access" hint={SCOPES_HINT} className="col-span-full">
          {TOKEN_SCOPES.map((scope) => (
            <option key={scope} value={scope}>
              {SCOPE_NAMES[scope]}
            </option>
          ))}
        </Select>
        <ExpirySelect />
        <Select name="checklist" label="List">
          <option value="">All lists</option>
          {lists.map(({ id, title }) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </Select>
        <Submit className="col-span-full mt-1 justify-self-start">Create token</Submit>
      </FormView>
      {secret && (
        <ShownOnce key={secret} title="Your new token" note="Copy it now. It is not shown again.">
          <CopyField label="Token" value={secret} />
          <p className="-mb-1.5">Try it:</p>
          <CopyField label="Example" value={`curl -H "Authorization: Bearer ${secret}" ${origin}/api/checklists`} />
        </ShownOnce>
      )}
    </>
  );
}
