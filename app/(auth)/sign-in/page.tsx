import { LogIn } from 'lucide';
import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { currentActor, localPath } from '@/app/_lib/actor';
import { readFlash } from '@/app/_lib/outcome';
import { type QueryProps, queryValue } from '@/app/_lib/query';
import { withNext } from '@/app/_lib/sign-in';
import { AccountCard } from '@/components/account/account-card';
import { CurrentPasswordField, NameField } from '@/components/account/fields';
import { PasskeyButton } from '@/components/security/passkey-button';
import { Form, Submit } from '@/components/ui/form';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { needsSetUp } from '@/core/accounts/registration';
import { config } from '@/lib/config';
import { t } from '@/lib/messages';
import { askForPasskey, withPasskey, withPassword } from './actions';

export const generateMetadata = (): Metadata => ({ title: t('SignIn.title') });

export default async function SignInPage(props: QueryProps): Promise<ReactNode> {
  const next = localPath(await queryValue(props, 'next'));
  const wasReset = await queryValue(props, 'reset');
  const again = await queryValue(props, 'again');
  if (!wasReset && !again && (await currentActor())) redirect(next);
  if (await needsSetUp()) redirect('/setup');
  const ssoFailure = (await queryValue(props, 'sso')) && (await readFlash())?.message;
  const { signUp, sso } = config();

  const footer = (
    <>
      {t('SignIn.forgot')}
      {signUp === 'open' && (
        <Link href="/sign-up" className="link mx-auto mt-2 block w-fit">
          {t('SignIn.createAccount')}
        </Link>
      )}
    </>
  );
  return (
    <AccountCard title={again ? t('SignIn.confirmHeading') : t('SignIn.heading')} footer={footer}>
      <Form action={withPassword} values={{ next }} className="flex flex-col gap-4">
        {wasReset && <Notice>{t('SignIn.passwordChanged')}</Notice>}
        {ssoFailure && <Notice tone="danger">{ssoFailure}</Notice>}
        <NameField />
        <CurrentPasswordField name="password" label={t('Account.password')} />
        <Submit className="mt-1">{t('SignIn.submit')}</Submit>
      </Form>
      <div className="mt-5 flex flex-col gap-3 border-t pt-5 empty:hidden">
        {sso && (
          <a href={withNext('/sign-in/sso', next)} className="button button-secondary">
            <Icon shape={LogIn} />
            <span className="truncate">{t('Sso.signIn', { provider: sso.name })}</span>
          </a>
        )}
        <PasskeyButton begin={askForPasskey} finish={withPasskey} next={next} />
      </div>
    </AccountCard>
  );
}
