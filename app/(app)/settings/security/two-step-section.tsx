import { LifeBuoy, Smartphone } from 'lucide';
import type { ReactNode } from 'react';
import { AuthenticatorSetUp } from '@/components/security/authenticator-set-up';
import { ProofDialog } from '@/components/security/proof';
import { RenewCodes } from '@/components/security/recovery-codes';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';
import { Section } from '@/components/ui/page-header';
import { rich } from '@/components/ui/rich';
import { Row, Rows } from '@/components/ui/rows';
import type { Confirmation } from '@/core/accounts/confirm';
import type * as authenticator from '@/core/accounts/second-factor/authenticator';
import type { WaysIn } from '@/core/accounts/ways-in';
import { t } from '@/lib/messages';
import * as actions from './actions';

/** Black on white in either theme: some scanners cannot read it inverted. */
export async function QrCode({ text, label }: { text: string; label: string }): Promise<ReactNode> {
  const { encode } = await import('uqr');
  const { data, size } = encode(text, { ecc: 'M', border: 4 });
  const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg role="img" aria-label={label} viewBox={`0 0 ${size} ${size}`} className="size-52 shrink-0 rounded-lg border">
      <rect width={size} height={size} fill="#fff" />
      <path d={squares.join('')} fill="#000" shapeRendering="crispEdges" />
    </svg>
  );
}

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
        {t('TwoStep.setUp')}
      </Button>
      <ProofDialog
        id="two-step-on"
        title={t('TwoStep.setUp')}
        button={t('Common.continue')}
        action={actions.beginAuthenticator}
        confirmation={confirmation}
      >
        {t('TwoStep.setUpHint')}
      </ProofDialog>
    </>
  );
}

function WhileOn({ codes, confirmation }: Pick<Props, 'confirmation'> & { codes: number }): ReactNode {
  return (
    <>
      <Rows label={t('TwoStep.title')}>
        <Row
          icon={<Icon shape={Smartphone} />}
          title={t('TwoStep.app')}
          badges={<Badge tone="accent">{t('TwoStep.onBadge')}</Badge>}
        >
          <Button variant="ghost" popoverTarget="two-step-off">
            {t('Common.turnOff')}
          </Button>
        </Row>
        <Row
          icon={<Icon shape={LifeBuoy} />}
          title={t('TwoStep.codes')}
          badges={codes <= FEW_CODES && <Badge tone="warning">{t('TwoStep.fewCodes')}</Badge>}
          detail={t('TwoStep.codesLeft', { count: codes })}
        >
          <Button variant="ghost" popoverTarget="new-codes">
            {t('TwoStep.newCodes')}
          </Button>
        </Row>
      </Rows>
      <RenewCodes id="new-codes" action={actions.renewRecoveryCodes} confirmation={confirmation} />
      <ProofDialog
        id="two-step-off"
        title={t('TwoStep.turnOffQuestion')}
        button={t('Common.turnOff')}
        variant="danger"
        action={actions.disableAuthenticator}
        confirmation={confirmation}
      >
        {t('TwoStep.turnOffWarning')}
      </ProofDialog>
    </>
  );
}

export function TwoStepSection({ ways, setUp, confirmation }: Props): ReactNode {
  const description = rich('TwoStep.hint', { link: <Link href="/settings/tokens" className="link" /> });
  return (
    <Section title={t('TwoStep.title')} description={description}>
      <AuthenticatorSetUp
        pending={setUp && { ...setUp, picture: <QrCode text={setUp.uri} label={t('TwoStep.qrCode')} /> }}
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
