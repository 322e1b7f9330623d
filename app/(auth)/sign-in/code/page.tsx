import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { withCode } from '@/app/(auth)/sign-in/actions';
import { localPath } from '@/app/_lib/actor';
import { type QueryProps, queryValue } from '@/app/_lib/query';
import { currentStep, withNext } from '@/app/_lib/sign-in';
import { AccountCard } from '@/components/account/account-card';
import { CodeField } from '@/components/account/fields';
import { Form, Submit } from '@/components/ui/form';
import { Link } from '@/components/ui/link';
import { isAwaitingCode } from '@/core/accounts/second-factor/code-step';
import { t } from '@/lib/messages';

export const generateMetadata = (): Metadata => ({ title: t('SignIn.codeTitle') });

export default async function CodePage(props: QueryProps): Promise<ReactNode> {
  const next = localPath(await queryValue(props, 'next'));
  const recovering = (await queryValue(props, 'with')) === 'recovery';
  const link = (path: string, text: string): ReactNode => (
    <Link href={withNext(path, next)} className="link mx-auto mt-2 block w-fit">
      {text}
    </Link>
  );
  const startAgain = link('/sign-in', t('SignIn.startAgain'));
  if (!(await isAwaitingCode(await currentStep()))) {
    return <AccountCard title={t('SignIn.expired')} footer={startAgain} />;
  }
  const footer = (
    <>
      {recovering && t('SignIn.lostCodes')}
      {recovering
        ? link('/sign-in/code', t('SignIn.useApp'))
        : link('/sign-in/code?with=recovery', t('SignIn.useRecoveryCode'))}
      {startAgain}
    </>
  );
  return (
    <AccountCard
      title={recovering ? t('SignIn.recoveryTitle') : t('SignIn.codeTitle')}
      intro={recovering ? t('SignIn.recoveryHint') : t('SignIn.codeHint')}
      footer={footer}
    >
      <Form key={String(recovering)} action={withCode} values={{ next }} className="flex flex-col gap-4">
        <CodeField recovery={recovering} autoFocus />
        <Submit className="mt-1">{t('SignIn.submit')}</Submit>
      </Form>
    </AccountCard>
  );
}
