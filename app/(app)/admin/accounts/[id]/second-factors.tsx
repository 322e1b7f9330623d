import type { ReactNode } from 'react';
import { resetSecondFactors } from '@/app/(app)/admin/actions';
import { ProofDialog } from '@/components/security/proof';
import { Button } from '@/components/ui/button';
import { Section } from '@/components/ui/section';
import { counted } from '@/components/ui/words';
import type { ManagedAccount } from '@/core/accounts/admin';
import { confirmationFor } from '@/core/accounts/confirm';
import { waysInOf } from '@/core/accounts/second-factor/clear';
import type { UserActor } from '@/core/actor';

const DIALOG = 'reset-second-factors';

export async function SecondFactors({
  actor,
  account,
}: {
  actor: UserActor;
  account: ManagedAccount;
}): Promise<ReactNode> {
  const { authenticator, passkeys, password, sso } = await waysInOf(actor, account.id);
  const held = [authenticator && 'two-step sign-in', passkeys.length > 0 && counted(passkeys.length, 'passkey')]
    .filter(Boolean)
    .join(' and ');
  if (!held) return null;
  return (
    <Section title="Lost device" description={`They have ${held}, which a reset link leaves in place.`}>
      <Button popoverTarget={DIALOG} className="self-start">
        Clear second factors
      </Button>
      <ProofDialog
        id={DIALOG}
        title={`Clear the second factors of ${account.name}?`}
        button="Clear"
        variant="danger"
        action={resetSecondFactors}
        values={{ id: account.id }}
        confirmation={await confirmationFor(actor)}
      >
        This removes their {held}, and signs them out everywhere. Make sure that it is really they who asked.
        {!password && !sso && ' They have no password, so they will also need a reset link.'}
      </ProofDialog>
    </Section>
  );
}
