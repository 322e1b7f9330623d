import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { createResetLink, deleteAccount, setAdmin, setDisabled } from '@/app/(app)/admin/actions';
import { orNotFound, signedIn } from '@/app/_lib/actor';
import { PassForm } from '@/components/admin/pass-form';
import { AccountBadges } from '@/components/admin/status';
import { Button } from '@/components/ui/button';
import { Confirm } from '@/components/ui/confirm';
import { ButtonForm, Submit } from '@/components/ui/form';
import { PageHeader, Section } from '@/components/ui/page-header';
import { getAccount } from '@/core/accounts/admin';
import { t } from '@/lib/messages';
import { parseId } from '@/rules/refs';
import { SecondFactors } from './second-factors';

export const generateMetadata = (): Metadata => ({ title: t('Admin.accountTitle') });

const DIALOG = 'delete-account';

export default async function ManageAccountPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const actor = await signedIn();
  const account = await orNotFound(getAccount(actor, parseId((await params).id)));
  const { id, name, admin, disabled } = account;
  const isSelf = id === actor.userId;

  return (
    <div className="page">
      <PageHeader title={name} back={{ href: '/admin', label: t('Places.admin') }}>
        <span className="flex h-9 items-center gap-1.5 pointer-coarse:h-11">
          <AccountBadges account={account} isSelf={isSelf} />
        </span>
      </PageHeader>
      <Section title={t('Admin.resetTitle')} description={t('Admin.resetHint')}>
        <PassForm action={createResetLink} values={{ id }} kind="reset" />
      </Section>
      {!isSelf && <SecondFactors actor={actor} account={account} />}
      <Section title={t('Admin.rightsTitle')} description={t('Admin.rightsHint')}>
        <ButtonForm action={setAdmin} values={{ id, to: String(!admin) }}>
          <Submit variant="secondary">{admin ? t('Admin.removeRights') : t('Admin.giveRights')}</Submit>
        </ButtonForm>
      </Section>
      {!isSelf && (
        <Section title={t('Admin.accessTitle')} description={t('Admin.accessHint')}>
          <div className="flex flex-wrap gap-2">
            <ButtonForm action={setDisabled} values={{ id, to: String(!disabled) }}>
              <Submit variant="secondary">{disabled ? t('Admin.enable') : t('Admin.disable')}</Submit>
            </ButtonForm>
            <Button variant="danger" popoverTarget={DIALOG}>
              {t('Admin.delete')}
            </Button>
          </div>
          <Confirm
            id={DIALOG}
            title={t('Admin.deleteQuestion', { name })}
            button={t('Common.deleteForGood')}
            action={deleteAccount}
            values={{ id }}
          >
            {t('Admin.deleteWarning')}
          </Confirm>
        </Section>
      )}
    </div>
  );
}
