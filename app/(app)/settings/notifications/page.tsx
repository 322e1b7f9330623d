import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { accountOf } from '@/app/_items/with-items';
import { signedIn } from '@/app/_lib/actor';
import { PushSwitch } from '@/components/notifications/push-switch';
import { Section } from '@/components/ui/page-header';
import { t } from '@/lib/messages';
import { sendTrial, turnOff } from './actions';

export const generateMetadata = (): Metadata => ({ title: t('Push.title') });

export default async function NotificationsPage(): Promise<ReactNode> {
  const account = accountOf(await signedIn());
  return (
    <>
      <Section title={t('Push.heading')} description={t('Push.hint')}>
        <PushSwitch account={account} sendTrial={sendTrial} turnOff={turnOff} />
      </Section>
      <Section title={t('Push.kindsTitle')} description={t('Push.kindsHint')}>
        <ul className="flex max-w-prose list-disc flex-col gap-1.5 pl-5 text-sm/6 marker:text-muted">
          <li>{t('Push.kindReminder')}</li>
          <li>{t('Push.kindDue')}</li>
          <li>{t('Push.kindAssigned')}</li>
        </ul>
      </Section>
    </>
  );
}
