import clsx from 'clsx';
import { Bell, Calendar, Flag, FolderInput, Hash, Repeat, User, type IconNode } from 'lucide';
import type { ReactNode } from 'react';
import { prioritise, update } from '@/components/items/commands';
import { DueLabel, dueTone } from '@/components/items/due-label';
import { ListDot } from '@/components/items/row-facts';
import { Priorities } from '@/components/pickers/priorities';
import { dueOf, repeatOf } from '@/sync/due';
import { useClock, useStore } from '@/components/store/provider';
import type { HeldItem, HeldList } from '@/sync/types';
import { Icon } from '@/components/ui/icon';
import { daysBetween } from '@/lib/dates/calendar';
import { formatDay, formatTime } from '@/lib/dates/display';
import { dayOf, today } from '@/lib/dates/due';
import { describeRepeat } from '@/lib/dates/repeat-words';
import { Labels } from './labels';
import { Reminders } from './reminders';

function Property({ name, icon, children }: { name: string; icon: IconNode; children: ReactNode }): ReactNode {
  return (
    <>
      <span className="flex min-h-8 items-center gap-2.5 text-sm text-muted pointer-coarse:min-h-11">
        <Icon shape={icon} className="size-4" /> {name}
      </span>
      <div className="min-w-0">{children}</div>
    </>
  );
}

interface OpenerProps {
  act: 'date' | 'repeat' | 'move';
  name: string;
  className?: string;
  children: ReactNode;
}

function Opener({ act, name, className, children }: OpenerProps): ReactNode {
  return (
    <button
      type="button"
      data-act={act}
      aria-haspopup="dialog"
      className={clsx('property-button', act === 'date' && 'flex-wrap', className)}
    >
      <span className="sr-only">{name}: </span>
      {children}
    </button>
  );
}

export function Properties({ item, list, readOnly }: { item: HeldItem; list: HeldList; readOnly: boolean }): ReactNode {
  const store = useStore();
  const clock = useClock();
  const [due, repeat] = [dueOf(item), repeatOf(item)];
  // Near days go by their names, so the date is given too.
  const day = due && dayOf(due, clock.timeZone);
  const daysAhead = day ? daysBetween(today(clock.timeZone, clock.now), day) : 0;
  return (
    <fieldset disabled={readOnly} data-uid={item.meta.uid} className="properties">
      <legend className="sr-only">Details</legend>
      <Property name="Date" icon={Calendar}>
        <Opener act="date" name="Date" className={due && !item.finished ? dueTone(due, clock) : 'text-muted'}>
          {due ? <DueLabel due={due} /> : 'None'}
          {day && daysAhead >= -1 && daysAhead < 7 && (
            <span className="text-xs text-muted" suppressHydrationWarning>
              {formatDay(day, clock.locale, 'day')}
            </span>
          )}
          {due?.time && due.timeZone !== clock.timeZone && (
            <span className="text-xs text-muted" suppressHydrationWarning>
              {`${formatTime(due.time, clock.locale)} in ${due.timeZone.replace(/.*\//, '').replaceAll('_', ' ')}`}
            </span>
          )}
        </Opener>
      </Property>
      <Property name="Repeat" icon={Repeat}>
        <Opener act="repeat" name="Repeat" className={repeat ? undefined : 'text-muted'}>
          {repeat ? describeRepeat(repeat, due) : 'Never'}
        </Opener>
      </Property>
      {due && (
        <Property name="Remind" icon={Bell}>
          <Reminders item={item} />
        </Property>
      )}
      <Property name="Priority" icon={Flag}>
        <Priorities value={item.priority} onChoose={(priority) => prioritise(store, [item], priority)} />
      </Property>
      <Property name="Labels" icon={Hash}>
        <Labels item={item} />
      </Property>
      {list.members.length > 0 && (
        <Property name="Assignee" icon={User}>
          <select
            aria-label="Assignee"
            className={clsx('property-button', !item.assignee && 'text-muted')}
            value={item.assignee ?? ''}
            onChange={({ target }) => store.change([update(item, { assignee: Number(target.value) || null })])}
          >
            <option value="">Nobody</option>
            {list.members.map(({ userId, userName }) => (
              <option key={userId} value={userId}>
                {userName}
              </option>
            ))}
          </select>
        </Property>
      )}
      <Property name="List" icon={FolderInput}>
        <Opener act="move" name="List">
          <ListDot color={list.header.color} /> <bdi className="truncate">{list.header.title}</bdi>
        </Opener>
      </Property>
    </fieldset>
  );
}
