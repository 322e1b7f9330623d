import type { ReactNode } from 'react';
import { Field } from '@/components/ui/field';
import { Form, Submit } from '@/components/ui/form';
import type { FormAction } from '@/components/ui/form-state';
import { t } from '@/lib/messages';

export function NameField({ hint }: { hint?: string }): ReactNode {
  return (
    <Field
      name="name"
      label={t('Account.userName')}
      hint={hint}
      required
      autoFocus
      autoComplete="username"
      autoCapitalize="none"
      spellCheck={false}
    />
  );
}

export function NewPasswordField({ label = t('Account.password') }: { label?: string }): ReactNode {
  return (
    <Field
      name="password"
      label={label}
      type="password"
      hint={t('Account.passwordHint')}
      required
      autoComplete="new-password"
    />
  );
}

export function CurrentPasswordField({
  name = 'currentPassword',
  label = t('Account.yourPassword'),
  focus = false,
}): ReactNode {
  return (
    <Field
      name={name}
      label={label}
      type="password"
      required
      autoComplete="current-password"
      data-autofocus={focus || undefined}
    />
  );
}

export function NewAccountForm({ action, pass = '' }: { action: FormAction; pass?: string }): ReactNode {
  return (
    <Form action={action} values={{ pass }} className="flex flex-col gap-4">
      <NameField hint={t('Account.userNameHint')} />
      <NewPasswordField />
      <Submit className="mt-1">{t('SignUp.submit')}</Submit>
    </Form>
  );
}

export function CodeField({ recovery = false, autoFocus = false }): ReactNode {
  return (
    <Field
      name="code"
      label={recovery ? t('TwoStep.recoveryCode') : t('TwoStep.code')}
      required
      autoFocus={autoFocus}
      inputMode={recovery ? 'text' : 'numeric'}
      autoComplete={recovery ? 'off' : 'one-time-code'}
      autoCapitalize="none"
      spellCheck={false}
    />
  );
}
