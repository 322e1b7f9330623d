import { LifeBuoy, Smartphone } from 'lucide';
import type { ReactNode } from 'react';
import { AuthenticatorSetUp } from '@/components/security/authenticator-set-up';
import { ProofDialog } from '@/components/security/proof';
import { QrCode } from '@/components/security/qr-code';
import { RenewCodes } from '@/components/security/recovery-codes';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';
import { Row, Rows } from '@/components/ui/rows';
import { Section } from '@/components/ui/section';
import { counted } from '@/components/ui/words';
import type { Confirmation } from '@/core/accounts/confirm';
import type * as authenticator from '@/core/accounts/second-factor/authenticator';
import type { WaysIn } from '@/core/accounts/ways-in';
import * as actions from './actions';

const FEW_CODES = 3;

interface Props {
  ways: WaysIn;
  setUp: authenticator.AuthenticatorSetUp | undefined;
  confirmation: Confirmation;
}

function WhileOff({ confirmation }: Pick<Props, 'confirmation'>): ReactNode {
  return (
    <>
      <Button popoverTarget="two-step-on" className="self-start">
        Set up two-step sign-in
      </Button>
      <ProofDialog
        id="two-step-on"
        title="Set up two-step sign-in"
        button="Continue"
        action={actions.beginAuthenticator}
        confirmation={confirmation}
      >
        You need an authenticator app, or a password manager that makes codes. Turning it on signs out your other
        devices.
      </ProofDialog>
    </>
  );
}

function WhileOn({ codes, confirmation }: Pick<Props, 'confirmation'> & { codes: number }): ReactNode {
  return (
    <>
      <Rows label="Two-step sign-in">
        <Row icon={<Icon shape={Smartphone} />} title="Authenticator app" badges={<Badge tone="accent">On</Badge>}>
          <Button variant="ghost" popoverTarget="two-step-off">
            Turn off
          </Button>
        </Row>
        <Row
          icon={<Icon shape={LifeBuoy} />}
          title="Recovery codes"
          badges={codes <= FEW_CODES && <Badge tone="warning">Make new ones</Badge>}
          detail={`${counted(codes, 'code')} left`}
        >
          <Button variant="ghost" popoverTarget="new-codes">
            New codes
          </Button>
        </Row>
      </Rows>
      <RenewCodes id="new-codes" action={actions.renewRecoveryCodes} confirmation={confirmation} />
      <ProofDialog
        id="two-step-off"
        title="Turn off two-step sign-in?"
        button="Turn off"
        variant="danger"
        action={actions.disableAuthenticator}
        confirmation={confirmation}
      >
        Signing in will no longer ask for a code, and your recovery codes will be deleted.
      </ProofDialog>
    </>
  );
}

export function TwoStepSection({ ways, setUp, confirmation }: Props): ReactNode {
  const description = (
    <>
      Signing in also asks for a code from an app on your phone. While it is on, calendar apps and scripts need a{' '}
      <Link href="/settings/tokens" className="link">
        token
      </Link>{' '}
      in place of your password.
    </>
  );
  return (
    <Section title="Two-step sign-in" description={description}>
      <AuthenticatorSetUp
        pending={setUp && { ...setUp, picture: <QrCode text={setUp.uri} label="QR code for your authenticator app" /> }}
        action={actions.enableAuthenticator}
        cancel={actions.cancelAuthenticator}
      >
        {ways.authenticator ? (
          <WhileOn codes={ways.recoveryCodes} confirmation={confirmation} />
        ) : (
          <WhileOff confirmation={confirmation} />
        )}
      </AuthenticatorSetUp>
    </Section>
  );
}
