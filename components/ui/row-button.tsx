import type { ReactNode } from 'react';
import type { ButtonProps } from './button';
import { ButtonForm, Submit } from './form';
import type { ButtonAction } from './form-state';

type Props = ButtonProps & {
  action: ButtonAction;
  values: Record<string, string | number>;
  /** What it does and to which row, for screen readers. It holds the button's own words. */
  label: string;
  children: string;
};

export function RowButton({ action, values, label, children, ...button }: Props): ReactNode {
  return (
    <ButtonForm action={action} values={values} className="flex">
      <Submit variant="secondary" aria-label={label} {...button}>
        {children}
      </Submit>
    </ButtonForm>
  );
}
