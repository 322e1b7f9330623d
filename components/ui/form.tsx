'use client';

import { createContext, useEffect, useRef, type ComponentProps, type ReactNode } from 'react';
import { useFormStatus } from 'react-dom';
import { t } from '@/lib/messages';
import { Button, type ButtonProps } from './button';
import type { ButtonAction, FormAction, FormState } from './form-state';
import { Notice } from './notice';
import { closeDialog } from './overlays';
import { toast } from './toast';
import { dropHeldKeys } from './type-ahead';
import { guarded, useFormAction } from './use-form-action';

export const FormContext = createContext<FormState>({});

type FormProps = Omit<ComponentProps<'form'>, 'action'> & {
  /** Hidden fields. */
  values?: Record<string, string | number>;
};

function Hidden({ values = {} }: Pick<FormProps, 'values'>): ReactNode {
  return Object.entries(values).map(([name, value]) => <input key={name} type="hidden" name={name} value={value} />);
}

/** A form of nothing but buttons, whose action reports for itself. */
export function ButtonForm({ action, values, children, ...props }: FormProps & { action: ButtonAction }): ReactNode {
  return (
    <form action={guarded(action, () => void toast(t('Common.unsent'), { tone: 'error', topic: 'unsent' }))} {...props}>
      <Hidden values={values} />
      {children}
    </form>
  );
}

/** A form that works without script, shows why it was refused, and hands its fields their faults and typed text. */
export function Form({ action, ...props }: FormProps & { action: FormAction }): ReactNode {
  const [state, submit] = useFormAction(action);
  return <FormView state={state} submit={submit} {...props} />;
}

type ViewProps = FormProps & { state: FormState; submit: (data: FormData) => void };

/** For a form that holds its own state, because it shows more of the answer than a line. */
export function FormView({ state, submit, values, children, ...props }: ViewProps): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    if (state.error) {
      dropHeldKeys();
      form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
    }
    if (!state.done) return;
    closeDialog(form.current?.closest('dialog'));
    toast(state.done);
  }, [state]);

  return (
    <form ref={form} action={submit} {...props}>
      <Hidden values={values} />
      {state.error && (
        <Notice tone="danger" className="col-span-full w-full in-[form:has([data-fault])]:hidden">
          {state.error}
        </Notice>
      )}
      {state.done && <Notice className="col-span-full hidden w-full noscript:flex">{state.done}</Notice>}
      <FormContext value={state}>{children}</FormContext>
    </form>
  );
}

/** Ignores a second press while the first is on its way. It is not `disabled`, which would drop the focus. */
export function Submit(props: ButtonProps): ReactNode {
  const { pending } = useFormStatus();
  return (
    <Button
      type="submit"
      variant="primary"
      aria-disabled={pending || undefined}
      onClick={(event) => pending && event.preventDefault()}
      {...props}
    />
  );
}
