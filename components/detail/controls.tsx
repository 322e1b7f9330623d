'use client';

// The parts of the details that need hooks. They are apart from the table, which the server reads too.
import clsx from 'clsx';
import { X } from 'lucide';
import { useId, useState, type ComponentProps, type KeyboardEvent, type ReactNode } from 'react';
import { prioritise } from '@/components/items/commands';
import { DueLabel, dueTone } from '@/components/items/due-label';
import { ListDot } from '@/components/items/row-facts';
import { Priorities } from '@/components/pickers/priorities';
import { useHydrated, useStore, useStoreState } from '@/components/store/provider';
import { isComposing } from '@/components/typing/composing';
import { keepText, keptText } from '@/components/typing/kept-text';
import { Icon } from '@/components/ui/icon';
import { daysBetween } from '@/lib/dates/calendar';
import { formatDay, formatTime, type Viewer } from '@/lib/dates/display';
import { dayOf, today } from '@/lib/dates/due';
import { describeRepeat } from '@/lib/dates/repeat-words';
import { isRefusal } from '@/lib/errors';
import { LIMITS } from '@/lib/limits';
import { t } from '@/lib/messages';
import { fold } from '@/rules/fold';
import { dueOf } from '@/rules/items/due';
import { repeatOf } from '@/sync/held';
import type { HeldItem, HeldList, Patch } from '@/sync/types';
import { describeReminder, usualReminders } from './reminder-words';

export interface ControlProps {
  item: HeldItem;
  list: HeldList;
  readOnly: boolean;
  viewer: Viewer;
  save: (patch: Patch) => void;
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

interface EntryProps extends ComponentProps<'input'> {
  /** Under which unfinished text is kept. */
  field: string;
  /** Keys that end an entry as Enter does. */
  endKeys?: string[];
  /** A refusal is shown below, and the text stays to be corrected. */
  onEnter: (text: string) => void;
}

/** A few typed words, which are handed over on Enter or on leaving. */
export function TypedEntry({ field, endKeys = [], onEnter, className, ...input }: EntryProps): ReactNode {
  const { account } = useStore();
  const faultId = useId();
  const hydrated = useHydrated();
  const [entered, setEntered] = useState<string>();
  const [fault, setFault] = useState<string>();
  const typed = entered ?? (hydrated ? keptText(account, field) : undefined) ?? '';
  function type(text: string): void {
    keepText(account, field, text || undefined);
    setEntered(text);
    setFault(undefined);
  }

  function enter(): void {
    try {
      if (typed.trim()) onEnter(typed.trim());
      type('');
    } catch (error) {
      if (!isRefusal(error)) throw error;
      setFault(t(error.reason));
    }
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event) || !['Enter', ...endKeys].includes(event.key)) return;
    event.preventDefault();
    enter();
  }

  return (
    <>
      <input
        dir="auto"
        enterKeyHint="enter"
        aria-invalid={fault ? true : undefined}
        aria-describedby={fault && faultId}
        className={clsx('property-button flex-1', className)}
        value={typed}
        onChange={({ target }) => type(target.value)}
        onKeyDown={onKeyDown}
        onBlur={() => document.hasFocus() && enter()}
        {...input}
      />
      {fault && (
        <p id={faultId} role="alert" className="w-full px-2 py-1 text-xs font-medium text-danger">
          {fault}
        </p>
      )}
    </>
  );
}

export function DateControl({ item, viewer: clock }: ControlProps): ReactNode {
  const due = dueOf(item);
  // Near days go by their names, so the date is given too.
  const day = due && dayOf(due, clock.timeZone);
  const daysAhead = day ? daysBetween(today(clock.timeZone, clock.now), day) : 0;
  return (
    <Opener act="date" name={t('Details.date')} className={due && !item.finished ? dueTone(due, clock) : 'text-muted'}>
      {due ? <DueLabel due={due} /> : t('Details.none')}
      {day && daysAhead >= -1 && daysAhead < 7 && (
        <span className="text-xs text-muted" suppressHydrationWarning>
          {formatDay(day, clock.locale, 'day')}
        </span>
      )}
      {due?.time && due.timeZone !== clock.timeZone && (
        <span className="text-xs text-muted" suppressHydrationWarning>
          {t('Details.timeInZone', {
            time: formatTime(due.time, clock.locale),
            zone: due.timeZone.replace(/.*\//, '').replaceAll('_', ' '),
          })}
        </span>
      )}
    </Opener>
  );
}

export function RepeatControl({ item }: ControlProps): ReactNode {
  const [due, repeat] = [dueOf(item), repeatOf(item)];
  return (
    <Opener act="repeat" name={t('Details.repeat')} className={repeat ? undefined : 'text-muted'}>
      {repeat ? describeRepeat(repeat, due) : t('Details.never')}
    </Opener>
  );
}

export function RemindersControl({ item, save }: ControlProps): ReactNode {
  const { reminders = [] } = item;
  const timed = item.timeZone !== undefined;
  const offered = usualReminders(timed).filter((minutes) => !reminders.includes(minutes));
  return (
    <div className="chips">
      {reminders.map((minutes) => (
        <button
          key={minutes}
          type="button"
          className="chip"
          onClick={() => save({ reminders: reminders.filter((each) => each !== minutes) })}
        >
          {describeReminder(minutes, timed)} <Icon shape={X} label={t('Common.remove')} className="text-muted" />
        </button>
      ))}
      {offered.length > 0 && reminders.length < LIMITS.reminders && (
        <select
          aria-label={t('Details.addReminder')}
          className="property-button w-32 flex-1 text-muted"
          value=""
          onChange={({ target }) => save({ reminders: [...reminders, Number(target.value)] })}
        >
          <option value="">{t('Details.addReminder')}</option>
          {offered.map((minutes) => (
            <option key={minutes} value={minutes}>
              {describeReminder(minutes, timed)}
            </option>
          ))}
        </select>
      )}
    </div>
  );
}

export function PriorityControl({ item }: ControlProps): ReactNode {
  const store = useStore();
  return <Priorities value={item.priority} onChoose={(priority) => prioritise(store, [item], priority)} />;
}

function Suggestions({ id, taken }: { id: string; taken: string[] }): ReactNode {
  const items = [...useStoreState().lists.values()].flatMap((list) => [...list.items.values()]);
  const known = [...new Set(items.flatMap(({ labels }) => labels ?? []))].filter((label) => !taken.includes(label));
  return (
    <datalist id={id}>
      {known.sort().map((label) => (
        <option key={label} value={label} />
      ))}
    </datalist>
  );
}

export function LabelsControl({ item, save }: ControlProps): ReactNode {
  const id = useId();
  const { labels = [] } = item;
  function add(typed: string): void {
    const label = typed.replace(/^#/, '');
    if (label && !labels.some((each) => fold(each) === fold(label))) save({ labels: [...labels, label] });
  }
  return (
    <div className="chips">
      {labels.map((label) => (
        <button
          key={label}
          type="button"
          className="chip"
          onClick={() => save({ labels: labels.filter((each) => each !== label) })}
        >
          <bdi>#{label}</bdi> <Icon shape={X} label={t('Common.remove')} className="text-muted" />
        </button>
      ))}
      {labels.length < LIMITS.labels && (
        <TypedEntry
          field={`label ${item.meta.uid}`}
          endKeys={[',']}
          onEnter={add}
          list={id}
          aria-label={t('Details.addLabel')}
          placeholder={t('Details.addLabel')}
          maxLength={LIMITS.labelLength}
          className="w-28"
        />
      )}
      <Suggestions id={id} taken={labels} />
    </div>
  );
}

export function AssigneeControl({ item, list, save }: ControlProps): ReactNode {
  return (
    <select
      aria-label={t('Details.assignee')}
      className={clsx('property-button', !item.assignee && 'text-muted')}
      value={item.assignee ?? ''}
      onChange={({ target }) => save({ assignee: Number(target.value) || null })}
    >
      <option value="">{t('Details.nobody')}</option>
      {list.members.map(({ userId, userName }) => (
        <option key={userId} value={userId}>
          {userName}
        </option>
      ))}
    </select>
  );
}

export function ListControl({ list }: ControlProps): ReactNode {
  return (
    <Opener act="move" name={t('Details.list')}>
      <ListDot color={list.header.color} /> <bdi className="truncate">{list.header.title}</bdi>
    </Opener>
  );
}
