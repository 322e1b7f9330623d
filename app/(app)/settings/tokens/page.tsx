import { KeyRound } from 'lucide';
import type { Metadata } from 'next';
import { headers } from 'next/headers';
import type { ReactNode } from 'react';
import { createToken, revokeToken } from '@/app/(app)/settings/actions';
import { orNotFound, signedIn } from '@/app/_lib/actor';
import { viewerOf } from '@/app/_lib/viewer';
import { SCOPE_NAMES } from '@/components/settings/scopes';
import { TokenForm } from '@/components/settings/token-form';
import { Badge } from '@/components/ui/badge';
import { Expiry } from '@/components/ui/expiry';
import { Icon } from '@/components/ui/icon';
import { RowButton } from '@/components/ui/row-button';
import { Row, Rows } from '@/components/ui/rows';
import { Section } from '@/components/ui/section';
import { onDay, quoted } from '@/components/ui/words';
import { listTokens } from '@/core/accounts/tokens';
import { listChecklists } from '@/core/checklists/queries';
import { publicOrigin } from '@/lib/caller';

export const metadata: Metadata = { title: 'API tokens' };

export default async function TokensPage(): Promise<ReactNode> {
  const actor = await signedIn();
  const tokens = await orNotFound(listTokens(actor));
  const lists = (await listChecklists(actor)).map(({ id, title }) => ({ id, title }));
  const viewer = await viewerOf(actor);

  function reach(checklistId: number | null): string {
    if (checklistId === null) return 'All lists';
    const list = lists.find(({ id }) => id === checklistId);
    return `Only ${list ? quoted(list.title) : 'a list in the trash'}`;
  }

  const description = (
    <>
      A token lets a script or an app act as you, without your password. See the{' '}
      <a href="/docs" className="link">
        API reference
      </a>
      .
    </>
  );
  return (
    <>
      <Section title="New token" description={description}>
        <TokenForm lists={lists} origin={publicOrigin(await headers())} action={createToken} />
      </Section>
      {tokens.length > 0 && (
        <Section title="Your tokens">
          <Rows label="Tokens">
            {tokens.map(({ id, name, scope, checklistId, lastUsedAt, expiresAt }) => (
              <Row
                key={id}
                icon={<Icon shape={KeyRound} />}
                title={name}
                badges={<Badge tone={scope === 'write' ? 'warning' : 'plain'}>{SCOPE_NAMES[scope]}</Badge>}
                detail={
                  <>
                    {lastUsedAt ? `Last used ${onDay(lastUsedAt, viewer)}` : 'Never used'} ·{' '}
                    <Expiry at={expiresAt} viewer={viewer} /> · {reach(checklistId)}
                  </>
                }
              >
                <RowButton action={revokeToken} values={{ id }} subject={name} variant="ghost">
                  Revoke
                </RowButton>
              </Row>
            ))}
          </Rows>
        </Section>
      )}
    </>
  );
}
