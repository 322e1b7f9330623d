import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { orNotFound, signedIn, viewerOf } from '@/app/_lib/actor';
import { confirmationFor } from '@/core/accounts/confirm';
import { authenticatorSetUp } from '@/core/accounts/second-factor/authenticator';
import { listSessions } from '@/core/accounts/sessions';
import { waysIn } from '@/core/accounts/ways-in';
import { config } from '@/lib/config';
import { t } from '@/lib/messages';
import { PasskeysSection } from './passkeys-section';
import { SessionsSection } from './sessions-section';
import { SsoSection } from './sso-section';
import { TwoStepSection } from './two-step-section';

export const generateMetadata = (): Metadata => ({ title: t('Security.title') });

export default async function SecurityPage(): Promise<ReactNode> {
  const actor = await signedIn();
  const ways = await orNotFound(waysIn(actor));
  const [confirmation, setUp, sessions, viewer] = await Promise.all([
    confirmationFor(actor),
    authenticatorSetUp(actor),
    listSessions(actor),
    viewerOf(actor),
  ]);
  const { sso } = config();
  return (
    <>
      <TwoStepSection ways={ways} setUp={setUp} confirmation={confirmation} />
      <PasskeysSection passkeys={ways.passkeys} viewer={viewer} confirmation={confirmation} />
      {sso && <SsoSection provider={sso.name} connected={ways.sso} confirmation={confirmation} />}
      <SessionsSection sessions={sessions} viewer={viewer} />
    </>
  );
}
