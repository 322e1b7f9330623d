import { CloudAlert } from 'lucide';
import type { ReactNode } from 'react';
import { t } from '@/lib/messages';
import { Button } from './button';
import { EmptyState } from './empty-state';
import { Icon } from './icon';

export interface FaultProps {
  error: Error & { digest?: string };
  retry: () => void;
}

/** What an error boundary shows. The digest finds the cause in the server's log. */
export function Fault({ error, retry }: FaultProps): ReactNode {
  return (
    <main className="grid min-h-dvh place-items-center px-4">
      <title>{t('Site.title', { page: t('Fault.title') })}</title>
      <EmptyState
        heading="h1"
        icon={<Icon shape={CloudAlert} />}
        title={t('Fault.title')}
        action={
          <>
            <Button variant="primary" onClick={retry}>
              {t('Common.tryAgain')}
            </Button>
            <a href="/" className="button button-secondary">
              {t('Common.goToLists')}
            </a>
          </>
        }
      >
        {error.digest ? t('Fault.adviceWithCode', { code: error.digest }) : t('Fault.advice')}
      </EmptyState>
    </main>
  );
}
