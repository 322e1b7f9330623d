import { Inbox } from 'lucide';
import type { ReactNode } from 'react';
import type { HeldList } from '@/sync/types';
import { Badge } from '@/components/ui/badge';
import { Icon } from '@/components/ui/icon';
import { PageHeader } from '@/components/ui/page-header';
import { ProgressRing } from '@/components/ui/progress-ring';

export function countsOf({ items }: HeldList): { done: number; total: number } {
  return { done: [...items.values()].filter(({ finished }) => finished).length, total: items.size };
}

/** A list's title and progress from the store alone: for a share link, for an Inbox not yet made, and offline. */
export function PlainHeader({ list }: { list: HeldList | undefined }): ReactNode {
  const { done, total } = list?.whole ? countsOf(list) : { done: 0, total: 0 };
  const icon =
    !list || list.header.meta.inbox ? (
      <Icon shape={Inbox} className="text-info" />
    ) : (
      <ProgressRing done={done} total={total} color={list.header.color} className="" />
    );
  const description = (
    <div className="flex items-center gap-2.5 pl-9.5 tabular-nums">
      {list?.whole !== false && (total === 0 ? 'No items' : `${done} of ${total} done`)}
      {list?.header.meta.role === 'viewer' && <Badge>View only</Badge>}
    </div>
  );
  return <PageHeader title={list?.header.title ?? 'Inbox'} icon={icon} description={description} />;
}
