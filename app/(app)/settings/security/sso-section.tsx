import { LogIn } from 'lucide';
import type { ReactNode } from 'react';
import { ConnectSso } from '@/components/security/connect-sso';
import { ProofDialog } from '@/components/security/proof';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { Section } from '@/components/ui/page-header';
import { Row, Rows } from '@/components/ui/rows';
import type { Confirmation } from '@/core/accounts/confirm';
import { t } from '@/lib/messages';
import { connectSso, disconnectSso } from './actions';

interface Props {
  provider: string;
  connected: boolean;
  confirmation: Confirmation;
}

export function SsoSection({ provider, connected, confirmation }: Props): ReactNode {
  return (
    <Section title={t('Sso.title')} description={t('Sso.hint')}>
      {connected ? (
        <>
          <Rows label={t('Sso.title')}>
            <Row
              icon={<Icon shape={LogIn} />}
              title={t('Sso.signIn', { provider })}
              badges={<Badge tone="accent">{t('Sso.connectedBadge')}</Badge>}
            >
              <Button variant="ghost" popoverTarget="disconnect-sso">
                {t('Sso.disconnect')}
              </Button>
            </Row>
          </Rows>
          <ProofDialog
            id="disconnect-sso"
            title={t('Sso.disconnectQuestion', { provider })}
            button={t('Sso.disconnect')}
            variant="danger"
            action={disconnectSso}
            confirmation={confirmation}
          >
            {t('Sso.disconnectWarning')}
          </ProofDialog>
        </>
      ) : (
        <ConnectSso provider={provider} action={connectSso} confirmation={confirmation} />
      )}
    </Section>
  );
}
