'use client';

import { Check, Trash2 } from 'lucide';
import type { ReactNode } from 'react';
import { posts } from '@/components/items/forms';
import { tickIntent } from '@/components/items/tick';
import { STEP_BUTTONS } from '@/components/pickers/step-buttons';
import { useHydrated, useStoreState } from '@/components/store/provider';
import { Button } from '@/components/ui/button';
import { Form, Submit } from '@/components/ui/form';
import type { FormAction } from '@/components/ui/form-state';
import { Icon } from '@/components/ui/icon';
import { t } from '@/lib/messages';
import { FORM_PARTS, type FormValues } from './details';
import { useSubject } from './editor';

/** Every field of an item in one plain form, for a browser without script. */
export function ItemForm({ id, values, save }: { id: number; values: FormValues; save: FormAction }): ReactNode {
  const subject = useSubject(String(id));
  const headers = [...useStoreState().lists.values()].map(({ header }) => header);
  if (useHydrated() || !subject) return null;
  const { item, list } = subject;
  const own = (name: string): { name: string; defaultValue: string | undefined } => ({
    name,
    defaultValue: values[name],
  });

  return (
    <>
      <Form action={save} values={{ id, was: JSON.stringify(values) }} className="grid gap-4 sm:grid-cols-3">
        {FORM_PARTS.map(({ Inputs }, at) => (
          <Inputs key={at} own={own} item={item} list={list} lists={headers} />
        ))}
        <Submit className="col-span-full justify-self-start">{t('Common.save')}</Submit>
      </Form>
      <div className="mt-6 flex flex-wrap gap-2 border-y py-4">
        <Button {...posts(tickIntent(item))}>
          <Icon shape={Check} /> {item.finished ? t('Details.untick') : t('Details.tick')}
        </Button>
        {STEP_BUTTONS.map(({ step, label, icon }) => (
          <Button key={step} {...posts(`${step} ${id}`)}>
            <Icon shape={icon} /> {t(label)}
          </Button>
        ))}
        <Button {...posts(`delete ${id}`)} variant="danger">
          <Icon shape={Trash2} /> {t('Common.delete')}
        </Button>
      </div>
    </>
  );
}
