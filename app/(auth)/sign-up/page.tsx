import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { signUpAction } from '@/app/(auth)/actions';
import { type QueryProps, queryValue } from '@/app/_lib/query';
import { AccountCard } from '@/components/account/account-card';
import { NewAccountForm } from '@/components/account/fields';
import { Link } from '@/components/ui/link';
import { rich } from '@/components/ui/rich';
import { isValidPass } from '@/core/accounts/passes';
import { needsSetUp } from '@/core/accounts/registration';
import { config } from '@/lib/config';
import { t } from '@/lib/messages';

export const generateMetadata = (): Metadata => ({ title: t('SignUp.title') });

export default async function SignUpPage(props: QueryProps): Promise<ReactNode> {
  const pass = await queryValue(props, 'pass');
  if (await needsSetUp()) redirect('/setup');
  const footer = rich('SignUp.haveAccount', { link: <Link href="/sign-in" className="link" /> });
  if (config().signUp !== 'open' && !(await isValidPass('invitation', pass))) {
    return (
      <AccountCard
        title={pass ? t('SignUp.expiredTitle') : t('SignUp.needsInvitation')}
        intro={pass ? t('SignUp.expiredHint') : t('SignUp.askForInvitation')}
        footer={footer}
      />
    );
  }
  return (
    <AccountCard title={t('SignUp.heading')} intro={pass && t('SignUp.invited')} footer={footer}>
      <NewAccountForm action={signUpAction} pass={pass} />
    </AccountCard>
  );
}
