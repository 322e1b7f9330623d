'use client';

import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { CurrentPasswordField } from '@/components/account/fields';
import { Dialog, DialogButtons } from '@/components/ui/dialog';
import { FormView, Submit } from '@/components/ui/form';
import type { FormAction, FormState } from '@/components/ui/form-state';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { rich } from '@/components/ui/rich';
import { useFormAction } from '@/components/ui/use-form-action';
import type { Confirmation } from '@/core/accounts/confirm';

interface FieldProps {
  confirmation: Confirmation;
  label?: string;
  focus?: boolean;
}

/** Asks for the password or, of an account with none, for a recent sign-in. */
export function ProofField({ confirmation, label, focus }: FieldProps): ReactNode {
  const path = usePathname();
  if (confirmation === 'nothing') return null;
  if (confirmation === 'password') return <CurrentPasswordField label={label} focus={focus} />;
  return (
    <Notice tone="info">
      {rich('Security.signInAgain', {
        link: <Link href={`/sign-in?again=1&next=${encodeURIComponent(path)}`} className="link" />,
      })}
    </Notice>
  );
}

interface DialogProps {
  id: string;
  title: string;
  button: string;
  variant?: 'primary' | 'danger';
  confirmation: Confirmation;
  values?: Record<string, string | number>;
  /** Asked for before the password. */
  fields?: ReactNode;
  /** What will happen. */
  children: ReactNode;
}

/** Asks before a change that a borrowed browser must not be enough for. */
export function ProofDialog({ action, ...props }: DialogProps & { action: FormAction }): ReactNode {
  const [state, submit] = useFormAction(action);
  return <ProofDialogView state={state} submit={submit} {...props} />;
}

/** For a dialog whose answer is shown elsewhere. */
export function ProofDialogView(
  props: DialogProps & { state: FormState; submit: (data: FormData) => void },
): ReactNode {
  const { id, title, button, variant = 'primary', confirmation, fields, children, ...form } = props;
  return (
    <Dialog id={id} title={title}>
      <FormView {...form} className="flex flex-col gap-4">
        <p className="text-sm/6 text-muted">{children}</p>
        {fields}
        <ProofField confirmation={confirmation} focus={!fields} />
        <DialogButtons id={id}>
          {confirmation !== 'sign in again' && <Submit variant={variant}>{button}</Submit>}
        </DialogButtons>
      </FormView>
    </Dialog>
  );
}
