import type { ReactNode } from 'react';
import { resetSecondFactors } from '@/app/(app)/admin/actions';
import { ProofDialog } from '@/components/security/proof';
import { Button } from '@/components/ui/button';
import { Section } from '@/components/ui/page-header';
import type { ManagedAccount } from '@/core/accounts/admin';
import { confirmationFor } from '@/core/accounts/confirm';
import { waysInOf } from '@/core/accounts/second-factor/clear';
import type { UserActor } from '@/core/actor';
import { t } from '@/lib/messages';

const DIALOG = 'reset-second-factors';

export async function SecondFactors({
  actor,
  account,
}: {
  actor: UserActor;
  account: ManagedAccount;
}): Promise<ReactNode> {
  const { authenticator, passkeys, password, sso } = await waysInOf(actor, account.id);
  if (!authenticator && passkeys.length === 0) return null;
  const held = { authenticator, passkeys: passkeys.length };
  return (
    <Section title={t('Admin.factorsTitle')} description={t('Admin.factorsHeld', held)}>
      <Button popoverTarget={DIALOG} className="self-start">
        {t('Admin.clearFactors')}
      </Button>
      <ProofDialog
        id={DIALOG}
        title={t('Admin.clearQuestion', { name: account.name })}
        button={t('Admin.clear')}
        variant="danger"
        action={resetSecondFactors}
        values={{ id: account.id }}
        confirmation={await confirmationFor(actor)}
      >
        {t('Admin.clearWarning', { ...held, needsReset: !password && !sso })}
      </ProofDialog>
    </Section>
  );
}
