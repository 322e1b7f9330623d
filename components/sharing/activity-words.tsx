import type { ReactNode } from 'react';
import { rich } from '@/components/ui/rich';
import type { Activity } from '@/core/sharing/activity';
import { formatList, t } from '@/lib/messages';
import type { ActivityAction } from '@/rules/events';

/** An entry of a list's activity, as one sentence. */
export function ActivityWords({
  entry: { action, userName, subject, itemId, detail },
}: {
  entry: Activity;
}): ReactNode {
  const who = <bdi className="font-medium text-ink">{userName ?? t('Activity.someoneWithLink')}</bdi>;
  const what = <bdi className="text-ink">{subject}</bdi>;
  const { count, role = 'viewer', userName: assignee } = detail;
  const fields = (): string => formatList([...new Set(detail.fields?.map((field) => t('Activity.field', { field })))]);
  const sentences: Record<ActivityAction, () => ReactNode> = {
    created: () => rich('Activity.created', { who }),
    renamed: () => rich('Activity.renamed', { who, what }),
    trashed: () => rich('Activity.trashed', { who }),
    reset: () => rich('Activity.reset', { who, count: count ?? 0 }),
    imported: () =>
      count === undefined ? rich('Activity.importedSome', { who }) : rich('Activity.imported', { who, count }),
    added: () => rich('Activity.added', { who, what }),
    edited: () => rich('Activity.edited', { who, what, fields: fields() }),
    ticked: () => rich('Activity.ticked', { who, what }),
    unticked: () => rich('Activity.unticked', { who, what }),
    assigned: () =>
      assignee ? rich('Activity.assigned', { who, what, assignee }) : rich('Activity.unassigned', { who, what }),
    deleted: () => rich('Activity.deleted', { who, what }),
    restored: () => (itemId ? rich('Activity.restored', { who, what }) : rich('Activity.restoredList', { who })),
    'moved-in': () => rich('Activity.movedIn', { who, what }),
    'moved-out': () => rich('Activity.movedOut', { who, what }),
    shared: () => rich('Activity.shared', { who, what, role }),
    'role-changed': () => rich('Activity.roleChanged', { who, what, role }),
    removed: () => rich('Activity.removed', { who, what }),
    left: () => rich('Activity.left', { who }),
    'link-made': () => rich('Activity.linkMade', { who, role }),
    'link-revoked': () => rich('Activity.linkRevoked', { who }),
  };
  return sentences[action]();
}
