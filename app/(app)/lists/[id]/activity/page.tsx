import { History } from 'lucide';
import type { ReactNode } from 'react';
import { checklistOf, SubPage, type SubPageProps, titled } from '@/app/(app)/_checklists/sub-page';
import { signedIn, viewerOf } from '@/app/_lib/actor';
import { queryValue } from '@/app/_lib/query';
import { ActivityFeed } from '@/components/sharing/activity-feed';
import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { Icon } from '@/components/ui/icon';
import { listActivity } from '@/core/sharing/activity';
import { t } from '@/lib/messages';
import { parseId } from '@/rules/refs';

export const generateMetadata = titled('Activity.title');

export default async function ActivityPage(props: SubPageProps): Promise<ReactNode> {
  const actor = await signedIn();
  const checklist = await checklistOf(props);
  const beforeId = parseId((await queryValue(props, 'before')) ?? '') || undefined;
  const { entries, more } = await listActivity(actor, checklist.id, { limit: 100, beforeId });
  return (
    <SubPage checklist={checklist}>
      {entries.length === 0 && (
        <EmptyState icon={<Icon shape={History} />} title={t('Activity.emptyTitle')}>
          {t('Activity.emptyHint')}
        </EmptyState>
      )}
      <ActivityFeed entries={entries} viewer={await viewerOf(actor)} />
      {more && <ButtonLink href={`?before=${entries.at(-1)?.id}`}>{t('Activity.earlier')}</ButtonLink>}
    </SubPage>
  );
}
