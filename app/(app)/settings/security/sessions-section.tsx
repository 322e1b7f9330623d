import { Monitor, Smartphone } from 'lucide';
import type { ReactNode } from 'react';
import { describeDevice } from '@/components/security/device';
import { Badge } from '@/components/ui/badge';
import { ButtonForm, Submit } from '@/components/ui/form';
import { Icon } from '@/components/ui/icon';
import { RowButton } from '@/components/ui/row-button';
import { Row, Rows } from '@/components/ui/rows';
import { Section } from '@/components/ui/section';
import { onDay } from '@/components/ui/words';
import type { Session } from '@/core/accounts/sessions';
import type { Viewer } from '@/lib/dates/display';
import { endOtherSessions, endSession } from './actions';

export function SessionsSection({ sessions, viewer }: { sessions: Session[]; viewer: Viewer }): ReactNode {
  return (
    <Section title="Sessions" description="Where you are signed in. Sign out any that you do not know.">
      <Rows label="Sessions">
        {sessions.map(({ id, userAgent, address, createdAt, lastUsedAt, current }) => {
          const { name, mobile } = describeDevice(userAgent);
          const began = `Signed in ${onDay(createdAt, viewer)}${address ? ` from ${address}` : ''}`;
          return (
            <Row
              key={id}
              icon={mobile ? <Icon shape={Smartphone} /> : <Icon shape={Monitor} />}
              title={name}
              badges={current && <Badge tone="accent">This device</Badge>}
              detail={current ? began : `Last used ${onDay(lastUsedAt, viewer)} · ${began}`}
            >
              {!current && (
                <RowButton action={endSession} values={{ id }} subject={name} variant="ghost">
                  Sign out
                </RowButton>
              )}
            </Row>
          );
        })}
      </Rows>
      {sessions.some(({ current }) => !current) && (
        <ButtonForm action={endOtherSessions}>
          <Submit variant="secondary">Sign out all other devices</Submit>
        </ButtonForm>
      )}
    </Section>
  );
}
