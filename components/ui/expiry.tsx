import type { ReactNode } from 'react';
import { onDay, type Viewer } from '@/lib/dates/display';
import { t } from '@/lib/messages';
import { hasPassed } from '@/lib/time';
import { Select } from './field';

export function Expiry({ at, viewer }: { at: Date | null; viewer: Viewer }): ReactNode {
  if (!at) return t('Expiry.neverExpires');
  if (!hasPassed(at)) return t('Expiry.expires', { day: onDay(at, viewer) });
  return <span className="font-medium text-danger">{t('Expiry.expired', { day: onDay(at, viewer) })}</span>;
}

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
