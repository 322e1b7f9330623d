import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { resetAction } from '@/app/(auth)/actions';
import { type QueryProps, queryValue } from '@/app/_lib/query';
import { AccountCard } from '@/components/account/account-card';
import { NewPasswordField } from '@/components/account/fields';
import { Form, Submit } from '@/components/ui/form';
import { Link } from '@/components/ui/link';
import { rich } from '@/components/ui/rich';
import { isValidPass } from '@/core/accounts/passes';
import { t } from '@/lib/messages';

export const generateMetadata = (): Metadata => ({ title: t('Reset.title') });

export default async function ResetPage(props: QueryProps): Promise<ReactNode> {
  const pass = await queryValue(props, 'pass');
  const footer = rich('Reset.remembered', { link: <Link href="/sign-in" className="link" /> });
  if (!pass || !(await isValidPass('reset', pass))) {
    return <AccountCard title={t('Reset.expiredTitle')} intro={t('SignUp.expiredHint')} footer={footer} />;
  }
  return (
    <AccountCard title={t('Reset.title')} intro={t('Reset.hint')} footer={footer}>
      <Form action={resetAction} values={{ pass }} className="flex flex-col gap-4">
        <NewPasswordField label={t('Account.newPassword')} />
        <Submit className="mt-1">{t('Account.changePassword')}</Submit>
      </Form>
    </AccountCard>
  );
}
