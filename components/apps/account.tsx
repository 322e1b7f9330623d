import type { ReactNode } from 'react';
import type { TokenState } from '@/components/settings/token-form';
import { CopyField } from '@/components/ui/copy-field';
import type { FormAction } from '@/components/ui/form-state';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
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
        <dt>Server address</dt>
        <dd>
          <CopyField label="Server address" value={address} />
        </dd>
        <dt>User name</dt>
        <dd>
          <CopyField label="User name" value={userName} />
        </dd>
        <dt>Password</dt>
        <dd className="flex flex-col gap-3">
          <p className="text-muted">
            Make one for each device. It reaches your lists and their items, but not sharing or your account. Revoke it
            under{' '}
            <Link href="/settings/tokens" className="link">
              API tokens
            </Link>
            .
          </p>
          <AppPassword action={createToken} />
        </dd>
      </dl>
      {address.startsWith('http:') && (
        <Notice tone="warning">
          This address is not HTTPS, so the password travels unencrypted. Some apps refuse such an address.
        </Notice>
      )}
    </>
  );
}
