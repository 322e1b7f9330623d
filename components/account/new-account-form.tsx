import type { ReactNode } from 'react';
import { Form, Submit } from '@/components/ui/form';
import type { FormAction } from '@/components/ui/form-state';
import { t } from '@/lib/messages';
import { NameField, NewPasswordField } from './fields';

export function NewAccountForm({ action, pass = '' }: { action: FormAction; pass?: string }): ReactNode {
  return (
    <Form action={action} values={{ pass }} className="flex flex-col gap-4">
      <NameField hint={t('Account.userNameHint')} />
      <NewPasswordField />
      <Submit className="mt-1">{t('SignUp.submit')}</Submit>
    </Form>
  );
}
