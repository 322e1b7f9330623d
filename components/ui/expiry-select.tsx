import type { ReactNode } from 'react';
import { t } from '@/lib/messages';
import { Select } from './field';

export function ExpirySelect({ className }: { className?: string }): ReactNode {
  return (
    <Select name="expiresAt" label={t('Expiry.label')} className={className}>
      <option value="">{t('Expiry.never')}</option>
      <option value="1">{t('Expiry.inADay')}</option>
      <option value="7">{t('Expiry.inAWeek')}</option>
      <option value="30">{t('Expiry.inAMonth')}</option>
      <option value="365">{t('Expiry.inAYear')}</option>
    </Select>
  );
}
