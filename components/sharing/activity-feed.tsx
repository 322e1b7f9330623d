import { Link2 } from 'lucide';
import type { ReactNode } from 'react';
import { Avatar } from '@/components/ui/avatar';
import { Icon } from '@/components/ui/icon';
import { rich } from '@/components/ui/rich';
import type { Activity } from '@/core/sharing/activity';
import { describeDay, formatTime, type Viewer } from '@/lib/dates/display';
import { dueAtInstant } from '@/lib/dates/due';
import { t } from '@/lib/messages';
import { ActivityWords } from './activity-words';

function Overwritten({ text, notes }: Activity['detail']): ReactNode {
  return (
    <>
      {text && <p className="text-xs text-muted">{rich('Activity.was', { text: <bdi>{text}</bdi> })}</p>}
      {notes && (
        <details className="text-xs text-muted">
          <summary className="w-fit rounded-sm py-1 pointer-coarse:py-3">{t('Activity.earlierNotes')}</summary>
          <p dir="auto" className="rounded-lg bg-sidebar p-3 whitespace-pre-wrap">
            {notes}
          </p>
        </details>
      )}
    </>
  );
}

function Entry({ entry, viewer }: { entry: Activity; viewer: Viewer }): ReactNode {
  const { userName, createdAt, detail } = entry;
  return (
    <li className="flex items-start gap-3 py-1.5">
      {userName ? (
        <Avatar name={userName} />
      ) : (
        <Icon shape={Link2} className="size-7 rounded-full bg-selected p-1.5 text-muted" />
      )}
      <div className="user-text flex-1 pt-1 text-sm">
        <p className="text-muted">
          <ActivityWords entry={entry} />
        </p>
        <Overwritten {...detail} />
      </div>
      <time dateTime={createdAt.toISOString()} className="shrink-0 pt-1.5 text-xs text-muted tabular-nums">
        {formatTime(dueAtInstant(createdAt, viewer.timeZone).time, viewer.locale)}
      </time>
    </li>
  );
}

/** Who did what, under a heading for each day. */
export function ActivityFeed({ entries, viewer }: { entries: Activity[]; viewer: Viewer }): ReactNode {
  const days = new Map<string, Activity[]>();
  for (const entry of entries) {
    const { date } = dueAtInstant(entry.createdAt, viewer.timeZone);
    days.set(date, [...(days.get(date) ?? []), entry]);
  }
  return [...days].map(([date, ofDay]) => (
    <section key={date} className="mb-6">
      <h2 className="mb-1.5 text-sm font-semibold">{describeDay(date, viewer)}</h2>
      <ol>
        {ofDay.map((entry) => (
          <Entry key={entry.id} entry={entry} viewer={viewer} />
        ))}
      </ol>
    </section>
  ));
}
