import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { createResetLink, deleteAccount, setAdmin, setDisabled } from '@/app/(app)/admin/actions';
import { orNotFound, signedIn } from '@/app/_lib/actor';
import { AccountBadges } from '@/components/admin/account-badges';
import { PassForm } from '@/components/admin/pass-form';
import { Button } from '@/components/ui/button';
import { Confirm } from '@/components/ui/confirm';
import { ButtonForm, Submit } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { Section } from '@/components/ui/section';
import { getAccount } from '@/core/accounts/admin';
import { parseId } from '@/rules/refs';
import { SecondFactors } from './second-factors';

export const metadata: Metadata = { title: 'Manage account' };

const DIALOG = 'delete-account';

export default async function ManageAccountPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const actor = await signedIn();
  const account = await orNotFound(getAccount(actor, parseId((await params).id)));
  const { id, name, admin, disabled } = account;
  const isSelf = id === actor.userId;

  return (
    <div className="page">
      <PageHeader title={name} back={{ href: '/admin', label: 'Admin' }}>
        <span className="flex h-9 items-center gap-1.5 pointer-coarse:h-11">
          <AccountBadges account={account} isSelf={isSelf} />
        </span>
      </PageHeader>
      <Section title="Forgotten password" description="A reset link lets them choose a new one, once, within a day.">
        <PassForm action={createResetLink} values={{ id }} noun="reset link" />
      </Section>
      {!isSelf && <SecondFactors actor={actor} account={account} />}
      <Section title="Admin rights" description="Admins invite people and manage every account.">
        <ButtonForm action={setAdmin} values={{ id, to: String(!admin) }}>
          <Submit variant="secondary">{admin ? 'Remove admin rights' : 'Make an admin'}</Submit>
        </ButtonForm>
      </Section>
      {!isSelf && (
        <Section title="Access" description="A disabled account cannot sign in or use its tokens, but keeps its lists.">
          <div className="flex flex-wrap gap-2">
            <ButtonForm action={setDisabled} values={{ id, to: String(!disabled) }}>
              <Submit variant="secondary">{disabled ? 'Enable account' : 'Disable account'}</Submit>
            </ButtonForm>
            <Button variant="danger" popoverTarget={DIALOG}>
              Delete account
            </Button>
          </div>
          <Confirm
            id={DIALOG}
            title={`Delete ${name}?`}
            button="Delete for good"
            action={deleteAccount}
            values={{ id }}
          >
            Their private lists are deleted too. Shared lists stay with their other members. This cannot be undone.
          </Confirm>
        </Section>
      )}
    </div>
  );
}
