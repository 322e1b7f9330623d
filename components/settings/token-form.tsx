'use client';

import type { ReactNode } from 'react';
import { CopyField } from '@/components/ui/copy-field';
import { ExpirySelect } from '@/components/ui/expiry';
import { Field, Select } from '@/components/ui/field';
import { FormView, Submit } from '@/components/ui/form';
import type { FormAction, FormState } from '@/components/ui/form-state';
import { ShownOnce } from '@/components/ui/shown-once';
import { useFormAction } from '@/components/ui/use-form-action';
import { TOKEN_SCOPES } from '@/core/actor';
import { t } from '@/lib/messages';
import { SCOPE_NAMES } from './choices';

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
          label={t('Common.name')}
          placeholder={t('Tokens.namePlaceholder')}
          required
          autoComplete="off"
          className="col-span-full"
        />
        <Select name="scope" label={t('Tokens.access')} hint={t('Tokens.scopesHint')} className="col-span-full">
          {TOKEN_SCOPES.map((scope) => (
            <option key={scope} value={scope}>
              {t(SCOPE_NAMES[scope])}
            </option>
          ))}
        </Select>
        <ExpirySelect />
        <Select name="checklist" label={t('Tokens.list')}>
          <option value="">{t('Common.allLists')}</option>
          {lists.map(({ id, title }) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </Select>
        <Submit className="col-span-full mt-1 justify-self-start">{t('Tokens.create')}</Submit>
      </FormView>
      {secret && (
        <ShownOnce key={secret} title={t('Tokens.created')} note={t('Common.shownOnce')}>
          <CopyField label={t('Tokens.token')} value={secret} />
          <p className="-mb-1.5">{t('Tokens.tryIt')}</p>
          <CopyField
            label={t('Tokens.example')}
            value={`curl -H "Authorization: Bearer ${secret}" ${origin}/api/checklists`}
          />
        </ShownOnce>
      )}
    </>
  );
}
