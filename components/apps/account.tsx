import type { ReactNode } from 'react';
import type { TokenState } from '@/components/settings/token-form';
import { CopyField } from '@/components/ui/copy-field';
import type { FormAction } from '@/components/ui/form-state';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { rich } from '@/components/ui/rich';
import { t } from '@/lib/messages';
import { AppPassword } from './app-password';

interface Props {
  address: string;
  userName: string;
  createToken: FormAction<TokenState>;
}

/** What every CalDAV app asks for. */
export function Account({ address, userName, createToken }: Props): ReactNode {
  return (
    <>
      <dl className="grid items-baseline gap-x-4 gap-y-1.5 text-sm sm:grid-cols-[auto_1fr] sm:gap-y-3 [&>dt]:font-medium max-sm:[&>dd+dt]:mt-2">
        <dt>{t('Apps.serverAddress')}</dt>
        <dd>
          <CopyField label={t('Apps.serverAddress')} value={address} />
        </dd>
        <dt>{t('Account.userName')}</dt>
        <dd>
          <CopyField label={t('Account.userName')} value={userName} />
        </dd>
        <dt>{t('Account.password')}</dt>
        <dd className="flex flex-col gap-3">
          <p className="text-muted">
            {rich('Apps.passwordHint', { link: <Link href="/settings/tokens" className="link" /> })}
          </p>
          <AppPassword action={createToken} />
        </dd>
      </dl>
      {address.startsWith('http:') && <Notice tone="warning">{t('Apps.notHttps')}</Notice>}
    </>
  );
}
