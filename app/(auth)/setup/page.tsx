import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { setUpAction } from '@/app/(auth)/actions';
import { type QueryProps, queryValue } from '@/app/_lib/query';
import { AccountCard } from '@/components/account/account-card';
import { NewAccountForm } from '@/components/account/fields';
import { isValidPass } from '@/core/accounts/passes';
import { needsSetUp, setUpNeedsPass } from '@/core/accounts/registration';
import { t } from '@/lib/messages';

export const generateMetadata = (): Metadata => ({ title: t('SetUp.title') });

export default async function SetUpPage(props: QueryProps): Promise<ReactNode> {
  const pass = await queryValue(props, 'pass');
  if (!(await needsSetUp())) redirect('/');
  if (setUpNeedsPass() && !(await isValidPass('setup', pass))) {
    return <AccountCard title={t('SetUp.linkTitle')} intro={t('SetUp.linkHint')} footer={t('SetUp.noLog')} />;
  }
  return (
    <AccountCard title={t('SetUp.welcome')} intro={t('SetUp.hint')}>
      <NewAccountForm action={setUpAction} pass={pass} />
    </AccountCard>
  );
}
