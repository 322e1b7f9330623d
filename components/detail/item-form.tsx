'use client';

import { Check, Trash2 } from 'lucide';
import type { ReactNode } from 'react';
import { posts } from '@/components/items/forms';
import { tickIntent } from '@/components/items/tick';
import { STEP_BUTTONS } from '@/components/pickers/step-buttons';
import { useHydrated, useStoreState } from '@/components/store/provider';
import { Button } from '@/components/ui/button';
import { Field, Select, TextArea } from '@/components/ui/field';
import { Form, Submit } from '@/components/ui/form';
import type { FormAction } from '@/components/ui/form-state';
import { Icon } from '@/components/ui/icon';
import { useSubject } from './editor';
import { describeReminder, usualReminders } from './reminder-words';

/** An item's fields as a form holds them. */
export type FormValues = Record<
  | 'itemText'
  | 'notes'
  | 'due'
  | 'time'
  | 'timeZone'
  | 'repeat'
  | 'priority'
  | 'labels'
  | 'assignee'
  | 'checklist'
  | 'reminders',
  string
>;

function options(pairs: [value: string | number, text: string][]): ReactNode {
  return pairs.map(([value, text]) => (
    <option key={value} value={value}>
      {text}
    </option>
  ));
}

/** Every field of an item in one plain form, for a browser without script. */
export function ItemForm({ id, values, save }: { id: number; values: FormValues; save: FormAction }): ReactNode {
  const subject = useSubject(String(id));
  const headers = [...useStoreState().lists.values()].map(({ header }) => header);
  if (useHydrated() || !subject) return null;
  const { item, list } = subject;
  const own = (name: keyof FormValues): { name: string; defaultValue: string } => ({
    name,
    defaultValue: values[name],
  });
  const reminders = [...new Set([...usualReminders(true), ...(item.reminders ?? [])])];

  return (
    <>
      <Form action={save} values={{ id, was: JSON.stringify(values) }} className="grid gap-4 sm:grid-cols-3">
        <TextArea {...own('itemText')} label="Text" rows={2} required className="col-span-full" />
        <TextArea {...own('notes')} label="Notes" hint="Markdown works." className="col-span-full" />
        <Field {...own('due')} label="Date" type="date" />
        <Field {...own('time')} label="Time" type="time" />
        <Field {...own('timeZone')} label="Time zone" />
        <Field
          {...own('repeat')}
          label="Repeat"
          hint="Such as “every other Monday” or “every 3 days after completion”."
          className="col-span-full"
        />
        <Field {...own('labels')} label="Labels" hint="With commas between them." className="col-span-full" />
        <Select {...own('priority')} label="Priority">
          {options([
            ['', 'None'],
            [1, '1, the highest'],
            [2, '2'],
            [3, '3'],
          ])}
        </Select>
        <Select {...own('checklist')} label="List">
          {options(headers.filter(({ meta }) => meta.role !== 'viewer').map((each) => [each.checklistId, each.title]))}
        </Select>
        {list.members.length > 0 && (
          <Select {...own('assignee')} label="Assignee">
            <option value="">Nobody</option>
            {options(list.members.map(({ userId, userName }) => [userId, userName]))}
          </Select>
        )}
        <fieldset className="col-span-full flex flex-wrap gap-x-5 text-sm">
          <legend className="mb-0.5 font-medium">Reminders</legend>
          {reminders.map((minutes) => (
            <label key={minutes} className="flex min-h-8 items-center gap-2 pointer-coarse:min-h-11">
              <input
                type="checkbox"
                name="reminders"
                value={minutes}
                defaultChecked={item.reminders?.includes(minutes)}
                className="size-4"
              />
              {describeReminder(minutes, true)}
            </label>
          ))}
        </fieldset>
        <Submit className="col-span-full justify-self-start">Save</Submit>
      </Form>
      <div className="mt-6 flex flex-wrap gap-2 border-y py-4">
        <Button {...posts(tickIntent(item))}>
          <Icon shape={Check} /> {item.finished ? 'Untick' : 'Tick'}
        </Button>
        {STEP_BUTTONS.map(({ step, label, icon }) => (
          <Button key={step} {...posts(`${step} ${id}`)}>
            <Icon shape={icon} /> {label}
          </Button>
        ))}
        <Button {...posts(`delete ${id}`)} variant="danger">
          <Icon shape={Trash2} /> Delete
        </Button>
      </div>
    </>
  );
}
