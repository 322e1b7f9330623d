// An item's details: for each, its row in the panel, and its part of the form for a browser without script.
// The server reads that form with this table, so nothing here imports a hook.
import { Bell, Calendar, Flag, FolderInput, Hash, type IconNode, Repeat, User } from 'lucide';
import type { ReactNode } from 'react';
import { readRepeat } from '@/components/pickers/repeat-choices';
import { Field, Select, TextArea } from '@/components/ui/field';
import { today } from '@/lib/dates/due';
import { describeRepeat } from '@/lib/dates/repeat-words';
import { invalid } from '@/lib/errors';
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
    name: string;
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

/** In the order in which they are shown. The text and the notes have no row, since they head the editor. */
const DETAILS: Record<FieldName | 'assignee' | 'checklist', Detail> = {
  text: {
    row: null,
    form: {
      values: ({ text }) => ({ itemText: text }),
      Inputs: ({ own }) => <TextArea {...own('itemText')} label="Text" rows={2} required className="col-span-full" />,
      read: ({ itemText = '' }) => ({ itemText: itemText.trim() }),
    },
  },
  notes: {
    row: null,
    form: {
      values: ({ notes }) => ({ notes: notes ?? '' }),
      Inputs: ({ own }) => (
        <TextArea {...own('notes')} label="Notes" hint="Markdown works." className="col-span-full" />
      ),
      read: ({ notes }) => ({ notes }),
    },
  },
  due: {
    row: { name: 'Date', icon: Calendar, Control: DateControl },
    form: {
      values: ({ due }, { timeZone }) => ({
        due: due?.date ?? '',
        time: due?.time?.slice(0, 5) ?? '',
        timeZone: due?.timeZone ?? timeZone,
      }),
      Inputs: ({ own }) => (
        <>
          <Field {...own('due')} label="Date" type="date" />
          <Field {...own('time')} label="Time" type="time" />
          <Field {...own('timeZone')} label="Time zone" />
        </>
      ),
      read({ due, time, timeZone = '' }) {
        if (time && !due) throw invalid('/due', 'A time needs a date.');
        return time
          ? { due: `${due}T${time}`, timeZone: timeZone.trim() || null }
          : { due: due || null, timeZone: null };
      },
    },
  },
  repeat: {
    row: { name: 'Repeat', icon: Repeat, Control: RepeatControl },
    form: {
      values: ({ repeat, due }) => ({ repeat: repeat ? describeRepeat(repeat, due) : '' }),
      Inputs: ({ own }) => (
        <Field
          {...own('repeat')}
          label="Repeat"
          hint="Such as “every other Monday” or “every 3 days after completion”."
          className="col-span-full"
        />
      ),
      read({ repeat: text = '' }, { timeZone, locale }) {
        if (text.trim() === '') return { repeat: null, repeatFrom: null };
        const repeat = readRepeat(text, { today: today(timeZone), locale });
        if (!repeat)
          throw invalid('/repeat', 'That repeat was not understood. Try “every 3 days” or “every other Monday”.');
        return { repeat: repeat.rule, repeatFrom: repeat.from };
      },
    },
  },
  reminders: {
    row: { name: 'Remind', icon: Bell, Control: RemindersControl, shown: ({ due }) => due !== undefined },
    form: {
      values: ({ reminders }) => ({ reminders: reminders.toSorted().join() }),
      Inputs: ({ item: { reminders = [] } }) => (
        <fieldset className="col-span-full flex flex-wrap gap-x-5 text-sm">
          <legend className="mb-0.5 font-medium">Reminders</legend>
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
  priority: {
    row: { name: 'Priority', icon: Flag, Control: PriorityControl },
    form: {
      values: ({ priority }) => ({ priority: String(priority ?? '') }),
      Inputs: ({ own }) => (
        <Select {...own('priority')} label="Priority">
          {options([
            ['', 'None'],
            [1, '1, the highest'],
            [2, '2'],
            [3, '3'],
          ])}
        </Select>
      ),
      read: ({ priority }) => ({ priority: numberIn(priority) }),
    },
  },
  labels: {
    row: { name: 'Labels', icon: Hash, Control: LabelsControl },
    form: {
      values: ({ labels }) => ({ labels: labels.join(', ') }),
      Inputs: ({ own }) => (
        <Field {...own('labels')} label="Labels" hint="With commas between them." className="col-span-full" />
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
    row: { name: 'Assignee', icon: User, Control: AssigneeControl, shown: (_, { members }) => members.length > 0 },
    form: {
      values: ({ assigneeId }) => ({ assignee: String(assigneeId ?? '') }),
      Inputs: ({ own, list: { members } }) =>
        members.length > 0 && (
          <Select {...own('assignee')} label="Assignee">
            <option value="">Nobody</option>
            {options(members.map(({ userId, userName }) => [userId, userName]))}
          </Select>
        ),
      read: ({ assignee }) => ({ assignee: numberIn(assignee) }),
    },
  },
  checklist: {
    row: { name: 'List', icon: FolderInput, Control: ListControl },
    form: {
      values: ({ checklistId }) => ({ checklist: String(checklistId) }),
      Inputs: ({ own, lists }) => (
        <Select {...own('checklist')} label="List">
          {options(lists.filter(({ meta }) => meta.role !== 'viewer').map((each) => [each.checklistId, each.title]))}
        </Select>
      ),
      read: ({ checklist = '' }) => ({ checklist: parseId(checklist) }),
    },
  },
};

export const DETAIL_ROWS = Object.values(DETAILS).flatMap(({ row }) => row ?? []);
export const FORM_PARTS = Object.values(DETAILS).flatMap(({ form }) => form ?? []);
