'use client';

import { useSearchParams } from 'next/navigation';
import { createContext, use, useActionState, useMemo, type ReactNode } from 'react';
import { useHydrated, useStore } from '@/components/store/provider';
import type { FormAction } from '@/components/ui/form-state';
import { Notice } from '@/components/ui/notice';
import { t, type PlainKey } from '@/lib/messages';

interface Actions {
  add: FormAction;
  act: FormAction;
}

/** A page that the server did not render always has script, and so never sends a form. */
const unused: FormAction = () => Promise.resolve({});
const FormsContext = createContext<Actions>({ add: unused, act: unused });

export const useFormActions = (): Actions => use(FormsContext);

/** The server actions that item forms post to until script takes over. */
export function FormsProvider({ add, act, children }: Actions & { children: ReactNode }): ReactNode {
  const actions = useMemo(() => ({ add, act }), [add, act]);
  return <FormsContext value={actions}>{children}</FormsContext>;
}

export function SecretField(): ReactNode {
  const { secret } = useStore().account;
  return secret && <input type="hidden" name="secret" value={secret} />;
}

const FORM_ID = 'item-buttons';

/** Makes a button post `intent` (a verb, an item, perhaps one more word) when no script handles it. */
export function posts(intent: string): { type: 'submit'; form: string; name: string; value: string } {
  return { type: 'submit', form: FORM_ID, name: 'do', value: intent };
}

const DONE = new Map<string, { message: PlainKey; undo?: string }>([
  ['added', { message: 'Done.added' }],
  ['saved', { message: 'Done.saved' }],
  ['ticked', { message: 'Done.ticked', undo: 'undo-tick' }],
  ['repeated', { message: 'Done.repeated', undo: 'undo-tick' }],
  ['deleted', { message: 'Done.deleted', undo: 'restore' }],
  ['moved', { message: 'Done.moved', undo: 'return' }],
]);

/** The one form of all rows' buttons, with what the last of them did and its Undo. */
export function ButtonsForm(): ReactNode {
  const [{ error }, submit] = useActionState(useFormActions().act, {});
  const [verb = '', ...names] = (useSearchParams().get('did') ?? '').split(' ');
  const done = useHydrated() ? undefined : DONE.get(verb);
  return (
    <form id={FORM_ID} action={submit} className="print:hidden">
      <SecretField />
      {error && (
        <Notice tone="danger" className="mb-4">
          {error}
        </Notice>
      )}
      {done && !error && (
        <Notice className="mb-4">
          {t(done.message)}
          {done.undo && (
            <button {...posts([done.undo, ...names].join(' '))} className="link ml-3">
              {t('Common.undo')}
            </button>
          )}
        </Notice>
      )}
    </form>
  );
}
