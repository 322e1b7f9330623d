import { LogIn } from 'lucide';
import type { ReactNode } from 'react';
import { ConnectSso } from '@/components/security/connect-sso';
import { ProofDialog } from '@/components/security/proof';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { Row, Rows } from '@/components/ui/rows';
import { Section } from '@/components/ui/section';
import type { Confirmation } from '@/core/accounts/confirm';
import { connectSso, disconnectSso } from './actions';

interface Props {
  provider: string;
  connected: boolean;
  confirmation: Confirmation;
}

export function SsoSection({ provider, connected, confirmation }: Props): ReactNode {
  return (
    <Section title="Single sign-on" description="Sign in with the account that you use for your other apps.">
      {connected ? (
        <>
          <Rows label="Single sign-on">
            <Row
              icon={<Icon shape={LogIn} />}
              title={`Sign in with ${provider}`}
              badges={<Badge tone="accent">Connected</Badge>}
            >
              <Button variant="ghost" popoverTarget="disconnect-sso">
                Disconnect
              </Button>
            </Row>
          </Rows>
          <ProofDialog
            id="disconnect-sso"
            title={`Disconnect ${provider}?`}
            button="Disconnect"
            variant="danger"
            action={disconnectSso}
            confirmation={confirmation}
          >
            You will need your password or a passkey to sign in.
          </ProofDialog>
        </>
      ) : (
        <ConnectSso provider={provider} action={connectSso} confirmation={confirmation} />
      )}
    </Section>
  );
}
