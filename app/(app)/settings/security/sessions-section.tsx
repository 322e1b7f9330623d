import { Monitor, Smartphone } from 'lucide';
import type { ReactNode } from 'react';
import { describeDevice } from '@/components/security/device';
import { Badge } from '@/components/ui/badge';
import { ButtonForm, Submit } from '@/components/ui/form';
import { Icon } from '@/components/ui/icon';
import { Section } from '@/components/ui/page-header';
import { Row, RowButton, Rows } from '@/components/ui/rows';
import type { Session } from '@/core/accounts/sessions';
import { onDay, type Viewer } from '@/lib/dates/display';
import { t } from '@/lib/messages';
import { endOtherSessions, endSession } from './actions';

export function SessionsSection({ sessions, viewer }: { sessions: Session[]; viewer: Viewer }): ReactNode {
  return (
    <Section title={t('Sessions.title')} description={t('Sessions.hint')}>
      <Rows label={t('Sessions.title')}>
        {sessions.map(({ id, userAgent, address, createdAt, lastUsedAt, current }) => {
          const { name, mobile } = describeDevice(userAgent);
          const day = onDay(createdAt, viewer);
          const began = address ? t('Sessions.beganFrom', { day, address }) : t('Sessions.began', { day });
          return (
            <Row
              key={id}
              icon={mobile ? <Icon shape={Smartphone} /> : <Icon shape={Monitor} />}
              title={name}
              badges={current && <Badge tone="accent">{t('Sessions.thisDevice')}</Badge>}
              detail={current ? began : `${t('Common.lastUsed', { day: onDay(lastUsedAt, viewer) })} · ${began}`}
            >
              {!current && (
                <RowButton
                  action={endSession}
                  values={{ id }}
                  label={t('Sessions.signOutNamed', { name })}
                  variant="ghost"
                >
                  {t('Sessions.signOut')}
                </RowButton>
              )}
            </Row>
          );
        })}
      </Rows>
      {sessions.some(({ current }) => !current) && (
        <ButtonForm action={endOtherSessions}>
          <Submit variant="secondary">{t('Sessions.signOutOthers')}</Submit>
        </ButtonForm>
      )}
    </Section>
  );
}
