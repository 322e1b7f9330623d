import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { changePassword, deleteAccount } from '@/app/(app)/settings/actions';
import { orNotFound, signedIn } from '@/app/_lib/actor';
import { NewPasswordField } from '@/components/account/fields';
import { ProofDialog, ProofField } from '@/components/security/proof';
import { Button } from '@/components/ui/button';
import { Form, Submit } from '@/components/ui/form';
import { Section } from '@/components/ui/page-header';
import { rich } from '@/components/ui/rich';
import { confirmationFor } from '@/core/accounts/confirm';
import { t } from '@/lib/messages';

export const generateMetadata = (): Metadata => ({ title: t('Account.title') });

const DIALOG = 'delete-account';

export default async function AccountPage(): Promise<ReactNode> {
  const actor = await signedIn();
  const { userName } = actor;
  const confirmation = await orNotFound(confirmationFor(actor));
  const hasPassword = confirmation === 'password';
  return (
    <>
      <Section
        title={t('Account.password')}
        description={t(hasPassword ? 'Account.changeHint' : 'Account.setHint', { name: userName })}
      >
        <Form action={changePassword} className="flex max-w-sm flex-col gap-4">
          {/* Tells a password manager whose password this is. */}
          <input hidden readOnly autoComplete="username" value={userName} />
          <ProofField confirmation={confirmation} label={t('Account.currentPassword')} />
          <NewPasswordField label={t('Account.newPassword')} />
          <Submit className="self-start">{hasPassword ? t('Account.changePassword') : t('Account.setPassword')}</Submit>
        </Form>
      </Section>
      <Section title={t('Account.deleteTitle')} description={t('Account.deleteHint')}>
        <Button variant="danger" popoverTarget={DIALOG} className="self-start">
          {t('Account.delete')}
        </Button>
        <ProofDialog
          id={DIALOG}
          title={t('Account.deleteQuestion')}
          button={t('Common.deleteForGood')}
          variant="danger"
          action={deleteAccount}
          confirmation={confirmation}
        >
          {rich('Account.deleteWarning', { link: <a href="/api/export?format=json" download className="link" /> })}
        </ProofDialog>
      </Section>
    </>
  );
}
