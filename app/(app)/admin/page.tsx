import { Mail } from 'lucide';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { orNotFound, signedIn, viewerOf } from '@/app/_lib/actor';
import { type QueryProps, queryValue } from '@/app/_lib/query';
import { PassForm } from '@/components/admin/pass-form';
import { AccountBadges, Counts, StorageWarning } from '@/components/admin/status';
import { Avatar } from '@/components/ui/avatar';
import { ButtonLink } from '@/components/ui/button';
import { Expiry } from '@/components/ui/expiry';
import { Icon } from '@/components/ui/icon';
import { PageHeader, Section } from '@/components/ui/page-header';
import { Row, RowButton, Rows } from '@/components/ui/rows';
import { countInstance, listAccounts, listInvitations } from '@/core/accounts/admin';
import { config } from '@/lib/config';
import { onDay } from '@/lib/dates/display';
import { t } from '@/lib/messages';
import { parseId } from '@/rules/refs';
import { invite, revokeInvitation } from './actions';

export const generateMetadata = (): Metadata => ({ title: t('Places.admin') });

const DATABASES = { sqlite: 'SQLite', postgresql: 'Postgres' };

export default async function AdminPage(props: QueryProps): Promise<ReactNode> {
  const actor = await signedIn();
  const counts = await orNotFound(countInstance(actor));
  const afterId = parseId((await queryValue(props, 'after')) ?? '');
  const { accounts, more } = await listAccounts(actor, { limit: 100, afterId });
  const invitations = await listInvitations(actor);
  const viewer = await viewerOf(actor);
  const instance = { database: DATABASES[counts.database], openSignUp: config().signUp === 'open' };

  return (
    <div className="page">
      <PageHeader title={t('Places.admin')} description={t('Admin.instance', instance)} />
      <StorageWarning />
      <Counts {...counts} />
      <Section title={t('Admin.invitations')} description={t('Admin.invitationsHint')}>
        <PassForm action={invite} kind="invitation" />
        {invitations.length > 0 && (
          <Rows label={t('Admin.openInvitations')}>
            {invitations.map(({ id, createdAt, expiresAt }) => (
              <Row
                key={id}
                icon={<Icon shape={Mail} />}
                title={t('Admin.invitationCreated', { day: onDay(createdAt, viewer) })}
                detail={<Expiry at={expiresAt} viewer={viewer} />}
              >
                <RowButton
                  action={revokeInvitation}
                  values={{ id }}
                  label={t('Admin.revokeInvitation')}
                  variant="ghost"
                >
                  {t('Common.revoke')}
                </RowButton>
              </Row>
            ))}
          </Rows>
        )}
      </Section>
      <Section title={t('Admin.accounts')}>
        <Rows label={t('Admin.accounts')}>
          {accounts.map((account) => (
            <Row
              key={account.id}
              icon={<Avatar name={account.name} />}
              title={account.name}
              badges={<AccountBadges account={account} isSelf={account.id === actor.userId} />}
              detail={t('Admin.joined', { day: onDay(account.createdAt, viewer) })}
            >
              <ButtonLink
                href={`/admin/accounts/${account.id}`}
                variant="ghost"
                aria-label={t('Admin.manageNamed', { name: account.name })}
              >
                {t('Admin.manage')}
              </ButtonLink>
            </Row>
          ))}
        </Rows>
        {more && (
          <ButtonLink href={`?after=${accounts.at(-1)?.id}`} className="self-start">
            {t('Admin.moreAccounts')}
          </ButtonLink>
        )}
      </Section>
    </div>
  );
}
