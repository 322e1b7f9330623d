import type { ReactNode } from 'react';
import { t } from '@/lib/messages';
import { ButtonLink } from './button';

/** Links to the neighbouring pages, by `?page=`. */
export function Pager({ page, more }: { page: number; more: boolean }): ReactNode {
  if (page === 1 && !more) return null;
  return (
    <nav
      aria-label={t('Pager.label')}
      className="mt-5 flex items-center justify-center gap-3 text-sm text-muted print:hidden"
    >
      {page > 1 && <ButtonLink href={`?page=${page - 1}`}>{t('Pager.previous')}</ButtonLink>}
      {t('Pager.page', { page })}
      {more && <ButtonLink href={`?page=${page + 1}`}>{t('Pager.next')}</ButtonLink>}
    </nav>
  );
}
