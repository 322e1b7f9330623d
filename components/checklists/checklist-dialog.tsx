'use client';

import type { ReactNode } from 'react';
import { Dialog, DialogButtons } from '@/components/ui/dialog';
import { Field } from '@/components/ui/field';
import { Form, Submit } from '@/components/ui/form';
import type { FormAction } from '@/components/ui/form-state';
import { holdKeysForPage } from '@/components/ui/type-ahead';
import { t } from '@/lib/messages';
import type { ListBrief } from '@/sync/overview';
import { ColorField } from './color-field';

interface Props {
  id: string;
  title: string;
  button: string;
  action: FormAction;
  values?: Record<string, string | number>;
  /** The list to edit; none for a new one. */
  checklist?: ListBrief;
}

/** Asks for a list's name and colour. */
export function ChecklistDialog({ id, title, button, action, values, checklist }: Props): ReactNode {
  // A new list opens ready for its first item.
  const onSubmit = checklist ? undefined : () => holdKeysForPage(undefined, '[data-quick-add]');
  return (
    <Dialog id={id} title={title}>
      <Form action={action} values={values} onSubmit={onSubmit} className="flex flex-col gap-4">
        <Field
          name="title"
          label={t('Common.name')}
          defaultValue={checklist?.title}
          required
          autoComplete="off"
          data-autofocus
        />
        <ColorField color={checklist?.color ?? null} />
        <DialogButtons id={id}>
          <Submit>{button}</Submit>
        </DialogButtons>
      </Form>
    </Dialog>
  );
}
