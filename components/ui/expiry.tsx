import type { ReactNode } from 'react';
import { onDay, type Viewer } from '@/lib/dates/display';
import { t } from '@/lib/messages';
import { hasPassed } from '@/lib/time';

export function Expiry({ at, viewer }: { at: Date | null; viewer: Viewer }): ReactNode {
  if (!at) return t('Expiry.neverExpires');
  if (!hasPassed(at)) return t('Expiry.expires', { day: onDay(at, viewer) });
  return <span className="font-medium text-danger">{t('Expiry.expired', { day: onDay(at, viewer) })}</span>;
}
