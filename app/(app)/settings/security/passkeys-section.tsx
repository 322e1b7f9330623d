import { Fingerprint } from 'lucide';
import type { ReactNode } from 'react';
import { AddPasskey } from '@/components/security/add-passkey';
import { ProofDialog } from '@/components/security/proof';
import { Button } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { Row, Rows } from '@/components/ui/rows';
import { Section } from '@/components/ui/section';
import { onDay, quoted } from '@/components/ui/words';
import type { Confirmation } from '@/core/accounts/confirm';
import type { WaysIn } from '@/core/accounts/ways-in';
import type { Viewer } from '@/lib/dates/display';
import { addPasskey, beginPasskey, removePasskey } from './actions';

interface Props {
  passkeys: WaysIn['passkeys'];
  viewer: Viewer;
  confirmation: Confirmation;
}

export function PasskeysSection({ passkeys, viewer, confirmation }: Props): ReactNode {
  return (
    <Section
      title="Passkeys"
      description="Sign in with your fingerprint, face or device PIN, with no password or code to type."
    >
      {passkeys.length > 0 && (
        <Rows label="Passkeys">
          {passkeys.map(({ id, name, origin, createdAt, lastUsedAt }) => (
            <Row
              key={id}
              icon={<Icon shape={Fingerprint} />}
              title={name}
              detail={[
                lastUsedAt ? `Last used ${onDay(lastUsedAt, viewer)}` : 'Never used',
                `Added ${onDay(createdAt, viewer)}`,
                new URL(origin).host,
              ].join(' · ')}
            >
              <Button variant="ghost" aria-label={`Remove ${name}`} popoverTarget={`remove-passkey-${id}`}>
                Remove
              </Button>
            </Row>
          ))}
        </Rows>
      )}
      {passkeys.map(({ id, name }) => (
        <ProofDialog
          key={id}
          id={`remove-passkey-${id}`}
          title={`Remove ${quoted(name)}?`}
          button="Remove"
          variant="danger"
          action={removePasskey}
          values={{ id }}
          confirmation={confirmation}
        >
          It will no longer sign you in. You can then delete it from your device too.
        </ProofDialog>
      ))}
      <AddPasskey begin={beginPasskey} finish={addPasskey} confirmation={confirmation} />
    </Section>
  );
}
