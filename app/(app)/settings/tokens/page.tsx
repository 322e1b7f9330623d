import { KeyRound } from 'lucide';
import type { Metadata } from 'next';
import { headers } from 'next/headers';
import type { ReactNode } from 'react';
import { createToken, revokeToken } from '@/app/(app)/settings/actions';
import { orNotFound, signedIn, viewerOf } from '@/app/_lib/actor';
import { SCOPE_NAMES } from '@/components/settings/choices';
import { TokenForm } from '@/components/settings/token-form';
import { Badge } from '@/components/ui/badge';
import { Expiry } from '@/components/ui/expiry';
import { Icon } from '@/components/ui/icon';
import { Section } from '@/components/ui/page-header';
import { rich } from '@/components/ui/rich';
import { Row, RowButton, Rows } from '@/components/ui/rows';
import { listTokens } from '@/core/accounts/tokens';
import { listChecklists } from '@/core/checklists/queries';
import { publicOrigin } from '@/lib/caller';
import { onDay } from '@/lib/dates/display';
import { excerpt, t } from '@/lib/messages';

export const generateMetadata = (): Metadata => ({ title: t('Tokens.title') });

export default async function TokensPage(): Promise<ReactNode> {
  const actor = await signedIn();
  const tokens = await orNotFound(listTokens(actor));
  const lists = (await listChecklists(actor)).map(({ id, title }) => ({ id, title }));
  const viewer = await viewerOf(actor);

  function reach(checklistId: number | null): string {
    if (checklistId === null) return t('Common.allLists');
    const list = lists.find(({ id }) => id === checklistId);
    return list ? t('Tokens.onlyList', { title: excerpt(list.title) }) : t('Tokens.onlyTrashed');
  }

  const description = rich('Tokens.hint', { link: <a href="/docs" className="link" /> });
  return (
    <>
      <Section title={t('Tokens.new')} description={description}>
        <TokenForm lists={lists} origin={publicOrigin(await headers())} action={createToken} />
      </Section>
      {tokens.length > 0 && (
        <Section title={t('Tokens.yours')}>
          <Rows label={t('Tokens.label')}>
            {tokens.map(({ id, name, scope, checklistId, lastUsedAt, expiresAt }) => (
              <Row
                key={id}
                icon={<Icon shape={KeyRound} />}
                title={name}
                badges={<Badge tone={scope === 'write' ? 'warning' : 'plain'}>{t(SCOPE_NAMES[scope])}</Badge>}
                detail={
                  <>
                    {lastUsedAt ? t('Common.lastUsed', { day: onDay(lastUsedAt, viewer) }) : t('Common.neverUsed')} ·{' '}
                    <Expiry at={expiresAt} viewer={viewer} /> · {reach(checklistId)}
                  </>
                }
              >
                <RowButton
                  action={revokeToken}
                  values={{ id }}
                  label={t('Common.revokeNamed', { name })}
                  variant="ghost"
                >
                  {t('Common.revoke')}
                </RowButton>
              </Row>
            ))}
          </Rows>
        </Section>
      )}
    </>
  );
}
