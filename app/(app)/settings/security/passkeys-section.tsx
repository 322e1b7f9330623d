import { Fingerprint } from 'lucide';
import type { ReactNode } from 'react';
import { AddPasskey } from '@/components/security/add-passkey';
import { ProofDialog } from '@/components/security/proof';
import { Button } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { Section } from '@/components/ui/page-header';
import { Row, Rows } from '@/components/ui/rows';
import type { Confirmation } from '@/core/accounts/confirm';
import type { WaysIn } from '@/core/accounts/ways-in';
import { onDay, type Viewer } from '@/lib/dates/display';
import { excerpt, t } from '@/lib/messages';
import { addPasskey, beginPasskey, removePasskey } from './actions';

interface Props {
  passkeys: WaysIn['passkeys'];
  viewer: Viewer;
  confirmation: Confirmation;
}

export function PasskeysSection({ passkeys, viewer, confirmation }: Props): ReactNode {
  return (
    <Section title={t('Passkeys.title')} description={t('Passkeys.hint')}>
      {passkeys.length > 0 && (
        <Rows label={t('Passkeys.title')}>
          {passkeys.map(({ id, name, origin, createdAt, lastUsedAt }) => (
            <Row
              key={id}
              icon={<Icon shape={Fingerprint} />}
              title={name}
              detail={[
                lastUsedAt ? t('Common.lastUsed', { day: onDay(lastUsedAt, viewer) }) : t('Common.neverUsed'),
                t('Passkeys.addedOn', { day: onDay(createdAt, viewer) }),
                new URL(origin).host,
              ].join(' · ')}
            >
              <Button
                variant="ghost"
                aria-label={t('Common.removeNamed', { name })}
                popoverTarget={`remove-passkey-${id}`}
              >
                {t('Common.remove')}
              </Button>
            </Row>
          ))}
        </Rows>
      )}
      {passkeys.map(({ id, name }) => (
        <ProofDialog
          key={id}
          id={`remove-passkey-${id}`}
          title={t('Passkeys.removeQuestion', { name: excerpt(name) })}
          button={t('Common.remove')}
          variant="danger"
          action={removePasskey}
          values={{ id }}
          confirmation={confirmation}
        >
          {t('Passkeys.removeWarning')}
        </ProofDialog>
      ))}
      <AddPasskey begin={beginPasskey} finish={addPasskey} confirmation={confirmation} />
    </Section>
  );
}
