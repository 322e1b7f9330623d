import type { ReactNode } from 'react';
import { t } from '@/lib/messages';
import { useHydrated } from './provider';

/**
 * A title from the store, over the one that the server rendered. React puts the newest `<title>` first, where it counts,
 * and takes it away with the page.
 */
export function TabTitle({ title }: { title: string }): ReactNode {
  return useHydrated() && <title key={title}>{t('Site.title', { page: title })}</title>;
}
