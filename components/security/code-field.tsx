import type { ReactNode } from 'react';
import { Field } from '@/components/ui/field';
import { t } from '@/lib/messages';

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
