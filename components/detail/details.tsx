// An item's details: for each, its row in the panel, and its part of the form for a browser without script.
// The server reads that form with this table, so nothing here imports a hook.
import { Bell, Calendar, Flag, FolderInput, Hash, type IconNode, Repeat, Timer, User, X } from 'lucide';
import type { ReactNode } from 'react';
import { readRepeat } from '@/components/pickers/repeat-choices';
import { Field, Select, TextArea } from '@/components/ui/field';
import { Icon } from '@/components/ui/icon';
import { today } from '@/lib/dates/due';
import { describeRepeat } from '@/lib/dates/repeat-words';
import { describeDuration } from '@/lib/dates/spans';
import { invalid } from '@/lib/errors';
import { type PlainKey, t } from '@/lib/messages';
import { readDuration, spellDuration } from '@/rules/items/duration';
import type { FieldName } from '@/rules/items/fields';
import type { Item, ItemChanges } from '@/rules/items/item';
import { parseId } from '@/rules/refs';
import type { HeldItem, HeldList, ListHeader } from '@/sync/types';
import {
  AssigneeControl,
  type ControlProps,
  DateControl,
  LabelsControl,
  ListControl,
  PriorityControl,
  RemindersControl,
  RepeatControl,
  TypedEntry,
} from './controls';
import { describeReminder, usualReminders } from './reminder-words';

/** The text of the form's inputs, by name. Ticked boxes of one name are sorted and joined with commas. */
export type FormValues = Record<string, string>;

export interface FormReader {
  timeZone: string;
  locale: string;
}

interface InputProps {
  /** The props of the input with this name. */
  own: (name: string) => { name: string; defaultValue: string | undefined };
  item: HeldItem;
  list: HeldList;
  lists: ListHeader[];
}

interface Detail {
  /** A viewer gets the same row, disabled. */
  row: {
    name: PlainKey;
    icon: IconNode;
    Control: (props: ControlProps) => ReactNode;
    shown?: (item: HeldItem, list: HeldList) => boolean;
  } | null;
  form: {
    values: (item: Item, reader: FormReader) => FormValues;
    Inputs: (props: InputProps) => ReactNode;
    /** Asked only when one of its values was changed. */
    read: (sent: FormValues, reader: FormReader) => ItemChanges;
  } | null;
}

function options(pairs: [value: string | number, text: string][]): ReactNode {
  return pairs.map(([value, text]) => (
    <option key={value} value={value}>
      {text}
    </option>
  ));
}

const numberIn = (text = ''): number | null => (text === '' ? null : parseId(text));

const USUAL_DURATIONS = [15, 30, 60];

/** A bare number is minutes. */
function typedDuration(text: string): number | null {
  const duration = readDuration(text, 1);
  if (duration === undefined) throw invalid('/duration', 'Duration.notUnderstood');
  return duration;
}

/** The length that is chosen is cleared by pressing it again. */
function DurationControl({ item: { duration, meta }, readOnly, save }: ControlProps): ReactNode {
  if (readOnly) {
    return (
      <span className="flex min-h-8 items-center px-2 text-sm pointer-coarse:min-h-11" suppressHydrationWarning>
        {duration ? describeDuration(duration) : <span className="text-muted">{t('Details.none')}</span>}
      </span>
    );
  }
  return (
    <div role="group" aria-label={t('Details.duration')} className="flex flex-wrap items-center gap-0.5 pb-1">
      {[...new Set([...USUAL_DURATIONS, ...(duration ? [duration] : [])])].map((minutes) => (
        <button
          key={minutes}
          type="button"
          aria-pressed={minutes === duration}
          className="property-button w-auto justify-center gap-1 text-muted pointer-coarse:min-w-11 aria-pressed:bg-selected aria-pressed:font-medium aria-pressed:text-ink aria-pressed:ring-1 aria-pressed:ring-control aria-pressed:ring-inset"
          onClick={() => save({ duration: minutes === duration ? null : minutes })}
        >
          <span suppressHydrationWarning>{describeDuration(minutes)}</span>
          {minutes === duration && <Icon shape={X} className="size-3.25 text-muted" />}
        </button>
      ))}
      <TypedEntry
        field={`duration ${meta.uid}`}
        onEnter={(text) => save({ duration: typedDuration(text) })}
        aria-label={t('Duration.otherLabel')}
        placeholder={t('Duration.other')}
        autoCapitalize="none"
        autoComplete="off"
        className="w-16 min-w-16"
      />
    </div>
  );
}

/** In the order in which they are shown. The text and the notes have no row, since they head the editor. */
const DETAILS: Record<FieldName | 'assignee' | 'checklist', Detail> = {
  text: {
    row: null,
    form: {
      values: ({ text }) => ({ itemText: text }),
      Inputs: ({ own }) => (
        <TextArea {...own('itemText')} label={t('Details.text')} rows={2} required className="col-span-full" />
      ),
      read: ({ itemText = '' }) => ({ itemText: itemText.trim() }),
    },
  },
  notes: {
    row: null,
    form: {
      values: ({ notes }) => ({ notes: notes ?? '' }),
      Inputs: ({ own }) => (
        <TextArea
          {...own('notes')}
          label={t('Details.notes')}
          hint={t('Details.notesHint')}
          className="col-span-full"
        />
      ),
      read: ({ notes }) => ({ notes }),
    },
  },
  due: {
    row: { name: 'Details.date', icon: Calendar, Control: DateControl },
    form: {
      values: ({ due }, { timeZone }) => ({
        due: due?.date ?? '',
        time: due?.time?.slice(0, 5) ?? '',
        timeZone: due?.timeZone ?? timeZone,
      }),
      Inputs: ({ own }) => (
        <>
          <Field {...own('due')} label={t('Details.date')} type="date" />
          <Field {...own('time')} label={t('Details.time')} type="time" />
          <Field {...own('timeZone')} label={t('Details.timeZone')} />
        </>
      ),
      read({ due, time, timeZone = '' }) {
        if (time && !due) throw invalid('/due', 'Details.timeNeedsDate');
        return time
          ? { due: `${due}T${time}`, timeZone: timeZone.trim() || null }
          : { due: due || null, timeZone: null };
      },
    },
  },
  repeat: {
    row: { name: 'Details.repeat', icon: Repeat, Control: RepeatControl },
    form: {
      values: ({ repeat, due }) => ({ repeat: repeat ? describeRepeat(repeat, due) : '' }),
      Inputs: ({ own }) => (
        <Field
          {...own('repeat')}
          label={t('Details.repeat')}
          hint={t('Details.repeatHint')}
          className="col-span-full"
        />
      ),
      read({ repeat: text = '' }, { timeZone, locale }) {
        if (text.trim() === '') return { repeat: null, repeatFrom: null };
        const repeat = readRepeat(text, { today: today(timeZone), locale });
        if (!repeat) throw invalid('/repeat', 'Details.repeatNotUnderstood');
        return { repeat: repeat.rule, repeatFrom: repeat.from };
      },
    },
  },
  reminders: {
    row: { name: 'Details.remind', icon: Bell, Control: RemindersControl, shown: ({ due }) => due !== undefined },
    form: {
      values: ({ reminders }) => ({ reminders: reminders.toSorted().join() }),
      Inputs: ({ item: { reminders = [] } }) => (
        <fieldset className="col-span-full flex flex-wrap gap-x-5 text-sm">
          <legend className="mb-0.5 font-medium">{t('Details.reminders')}</legend>
          {[...new Set([...usualReminders(true), ...reminders])].map((minutes) => (
            <label key={minutes} className="flex min-h-8 items-center gap-2 pointer-coarse:min-h-11">
              <input
                type="checkbox"
                name="reminders"
                value={minutes}
                defaultChecked={reminders.includes(minutes)}
                className="size-4"
              />
              {describeReminder(minutes, true)}
            </label>
          ))}
        </fieldset>
      ),
      read: ({ reminders }) => ({ reminders: reminders ? reminders.split(',').map(Number) : [] }),
    },
  },
  duration: {
    row: { name: 'Details.duration', icon: Timer, Control: DurationControl },
    form: {
      values: ({ duration }) => ({ duration: duration ? spellDuration(duration) : '' }),
      Inputs: ({ own }) => <Field {...own('duration')} label={t('Details.duration')} hint={t('Duration.hint')} />,
      read: ({ duration = '' }) => ({ duration: typedDuration(duration) }),
    },
  },
  priority: {
    row: { name: 'Details.priority', icon: Flag, Control: PriorityControl },
    form: {
      values: ({ priority }) => ({ priority: String(priority ?? '') }),
      Inputs: ({ own }) => (
        <Select {...own('priority')} label={t('Details.priority')}>
          {options([
            ['', t('Details.none')],
            [1, t('Details.highestPriority')],
            [2, '2'],
            [3, '3'],
          ])}
        </Select>
      ),
      read: ({ priority }) => ({ priority: numberIn(priority) }),
    },
  },
  labels: {
    row: { name: 'Details.labels', icon: Hash, Control: LabelsControl },
    form: {
      values: ({ labels }) => ({ labels: labels.join(', ') }),
      Inputs: ({ own }) => (
        <Field
          {...own('labels')}
          label={t('Details.labels')}
          hint={t('Details.labelsHint')}
          className="col-span-full"
        />
      ),
      read: ({ labels = '' }) => ({
        labels: labels
          .split(',')
          .map((label) => label.trim().replace(/^#/, ''))
          .filter(Boolean),
      }),
    },
  },
  assignee: {
    row: {
      name: 'Details.assignee',
      icon: User,
      Control: AssigneeControl,
      shown: (_, { members }) => members.length > 1,
    },
    form: {
      values: ({ assigneeId }) => ({ assignee: String(assigneeId ?? '') }),
      Inputs: ({ own, list: { members } }) =>
        members.length > 1 && (
          <Select {...own('assignee')} label={t('Details.assignee')}>
            <option value="">{t('Details.nobody')}</option>
            {options(members.map(({ userId, userName }) => [userId, userName]))}
          </Select>
        ),
      read: ({ assignee }) => ({ assignee: numberIn(assignee) }),
    },
  },
  checklist: {
    row: { name: 'Details.list', icon: FolderInput, Control: ListControl },
    form: {
      values: ({ checklistId }) => ({ checklist: String(checklistId) }),
      Inputs: ({ own, lists }) => (
        <Select {...own('checklist')} label={t('Details.list')}>
          {options(lists.filter(({ meta }) => meta.role !== 'viewer').map((each) => [each.checklistId, each.title]))}
        </Select>
      ),
      read: ({ checklist = '' }) => ({ checklist: parseId(checklist) }),
    },
  },
};

export const DETAIL_ROWS = Object.values(DETAILS).flatMap(({ row }) => row ?? []);
export const FORM_PARTS = Object.values(DETAILS).flatMap(({ form }) => form ?? []);
