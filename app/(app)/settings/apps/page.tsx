import type { Metadata } from 'next';
import { headers } from 'next/headers';
import type { ReactNode } from 'react';
import { createToken } from '@/app/(app)/settings/actions';
import { orNotFound, signedIn } from '@/app/_lib/actor';
import { Account } from '@/components/apps/account';
import { Feeds } from '@/components/apps/feeds';
import { CALENDAR_APPS, TASK_APPS } from '@/components/apps/guides';
import { Steps } from '@/components/apps/steps';
import { Section } from '@/components/ui/section';
import { listFeeds } from '@/core/calendars/feeds';
import { listChecklists } from '@/core/checklists/queries';
import { publicOrigin } from '@/lib/caller';
import { ROOT_PATH } from '@/protocols/caldav/paths';
import { createFeed, revokeFeed } from './actions';

export const metadata: Metadata = { title: 'Apps' };

export default async function AppsPage(): Promise<ReactNode> {
  const actor = await signedIn();
  const feeds = await orNotFound(listFeeds(actor));
  const lists = await listChecklists(actor);
  const origin = publicOrigin(await headers());
  return (
    <>
      <Section
        title="Sync with a tasks app"
        description="Any app that speaks CalDAV can show and change your lists, on a phone or a computer."
      >
        <Account address={origin + ROOT_PATH} userName={actor.userName} createToken={createToken} />
        <Steps label="Steps for tasks apps" guides={TASK_APPS} />
      </Section>
      <Section
        title="Show due dates in a calendar"
        description="Google Calendar, Outlook and others can subscribe to a secret address. Anyone who has the address can read your due items and their notes."
      >
        <Feeds feeds={feeds} lists={lists} origin={origin} create={createFeed} revoke={revokeFeed} />
        <Steps label="Steps for calendars" guides={CALENDAR_APPS} />
      </Section>
    </>
  );
}
