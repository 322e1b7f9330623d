import clsx from 'clsx';
import { Bell, Calendar, Clock, Repeat, Text, Timer } from 'lucide';
import { createElement, type ReactNode } from 'react';
import { useClock } from '@/components/store/provider';
import { Icon } from '@/components/ui/icon';
import { isOverdue } from '@/lib/dates/due';
import { describeDuration } from '@/lib/dates/spans';
import { t } from '@/lib/messages';
import { dueOf } from '@/rules/items/due';
import type { FieldName } from '@/rules/items/fields';
import type { ListHeader, HeldItem } from '@/sync/types';
import { DueLabel, dueTone } from './due-label';

export function ListDot({ color }: { color?: string }): ReactNode {
  return <span className="size-2 shrink-0 rounded-full bg-control" style={color ? { background: color } : undefined} />;
}

function When({ item, dayKnown }: { item: HeldItem; dayKnown?: boolean }): ReactNode {
  const clock = useClock();
  const due = dueOf(item);
  if (!due) return null;
  const dated = !dayKnown || due.time !== undefined;
  if (!dated && !item.repeat && !item.reminders) return null;
  return (
    <span className={clsx('fact', !item.finished && dated && dueTone(due, clock))}>
      {dated && (dayKnown ? <Icon shape={Clock} /> : <Icon shape={Calendar} />)}
      {!item.finished && isOverdue(due, clock.timeZone, clock.now) && (
        <span className="sr-only">{t('Rows.overdue')} </span>
      )}
      {dated && <DueLabel due={due} timeOnly={dayKnown} />}
      {item.repeat && <Icon shape={Repeat} label={t('Rows.repeats')} />}
      {item.reminders && <Icon shape={Bell} label={t('Rows.hasReminder')} />}
    </span>
  );
}

interface Props {
  item: HeldItem;
  /** The list to name, in a view of several. */
  list?: ListHeader;
  dayKnown?: boolean;
  notesShown: boolean;
}

/** In the order in which they are shown. Each gives nothing when it has nothing to say. */
const FACTS: Record<FieldName | 'list', ((props: Props) => ReactNode) | null> = {
  due: ({ item, dayKnown }) => item.due && <When item={item} dayKnown={dayKnown} />,
  duration: ({ item: { duration } }) =>
    duration && (
      <span className="fact">
        <Icon shape={Timer} label={t('Details.duration')} />
        <span suppressHydrationWarning>{describeDuration(duration)}</span>
      </span>
    ),
  list: ({ list }) =>
    list && (
      <span className="fact gap-1.5">
        <ListDot color={list.color} />
        <bdi>{list.title}</bdi>
      </span>
    ),
  labels: ({ item }) =>
    item.labels?.map((label) => (
      <span key={label} className="fact gap-px">
        #<bdi>{label}</bdi>
      </span>
    )),
  notes: ({ item, notesShown }) => item.notes && !notesShown && <Icon shape={Text} label={t('Rows.hasNotes')} />,
  // These two are part of the date.
  repeat: null,
  reminders: null,
  // The row itself shows these.
  text: null,
  priority: null,
};

const SHOWN = Object.values(FACTS).filter((fact) => fact !== null);

/** The small line under an item's text. */
export function RowFacts(props: Props): ReactNode {
  const facts = SHOWN.map((fact) => fact(props));
  // Spread, since a fixed row of children needs no keys.
  return facts.some(Boolean) ? createElement('span', { className: 'item-facts' }, ...facts) : null;
}
