import type { ReactNode } from 'react';
import { Field } from '@/components/ui/field';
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
