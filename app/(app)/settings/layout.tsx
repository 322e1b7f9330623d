import type { ReactNode } from 'react';
import { PageHeader } from '@/components/ui/page-header';
import { Tabs } from '@/components/ui/tabs';
import { t } from '@/lib/messages';

const TABS = [
  { href: '/settings', label: 'Settings.general' },
  { href: '/settings/account', label: 'Account.title' },
  { href: '/settings/security', label: 'Security.title' },
  { href: '/settings/notifications', label: 'Push.title' },
  { href: '/settings/apps', label: 'Apps.title' },
  { href: '/settings/tokens', label: 'Tokens.title' },
] as const;

export default function SettingsLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="page">
      <PageHeader title={t('Places.settings')} />
      <Tabs label={t('Places.settings')} tabs={TABS.map(({ href, label }) => ({ href, label: t(label) }))} />
      {children}
    </div>
  );
}
