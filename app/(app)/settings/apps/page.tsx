import type { Metadata } from 'next';
import { headers } from 'next/headers';
import type { ReactNode } from 'react';
import { createToken } from '@/app/(app)/settings/actions';
import { orNotFound, signedIn } from '@/app/_lib/actor';
import { Account } from '@/components/apps/account';
import { Feeds } from '@/components/apps/feeds';
import { CALENDAR_APPS, TASK_APPS } from '@/components/apps/guides';
import { Steps } from '@/components/apps/steps';
import { Section } from '@/components/ui/page-header';
import { listFeeds } from '@/core/calendars/feeds';
import { listChecklists } from '@/core/checklists/queries';
import { publicOrigin } from '@/lib/caller';
import { t } from '@/lib/messages';
import { ROOT_PATH } from '@/protocols/caldav/paths';
import { createFeed, revokeFeed } from './actions';

export const generateMetadata = (): Metadata => ({ title: t('Apps.title') });

export default async function AppsPage(): Promise<ReactNode> {
  const actor = await signedIn();
  const feeds = await orNotFound(listFeeds(actor));
  const lists = await listChecklists(actor);
  const origin = publicOrigin(await headers());
  return (
    <>
      <Section title={t('Apps.syncTitle')} description={t('Apps.syncHint')}>
        <Account address={origin + ROOT_PATH} userName={actor.userName} createToken={createToken} />
        <Steps label={t('Apps.syncSteps')} guides={TASK_APPS} />
      </Section>
      <Section title={t('Apps.feedsTitle')} description={t('Apps.feedsHint')}>
        <Feeds feeds={feeds} lists={lists} origin={origin} create={createFeed} revoke={revokeFeed} />
        <Steps label={t('Apps.feedSteps')} guides={CALENDAR_APPS} />
      </Section>
    </>
  );
}
