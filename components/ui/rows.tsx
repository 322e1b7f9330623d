import type { ReactNode } from 'react';
import type { ButtonProps } from './button';
import { ButtonForm, Submit } from './form';
import type { ButtonAction } from './form-state';

/** A card of people, tokens, links or the like. */
export function Rows({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <ul aria-label={label} className="card divide-y">
      {children}
    </ul>
  );
}

interface Props {
  icon: ReactNode;
  title: ReactNode;
  badges?: ReactNode;
  detail?: ReactNode;
  /** A full-width line under the rest. */
  below?: ReactNode;
  /** Buttons. */
  children?: ReactNode;
}

export function Row({ icon, title, badges, detail, below, children }: Props): ReactNode {
  return (
    <li className="py-2.5 pr-2.5 pl-4">
      <div className="flex min-h-9 items-center gap-3 pointer-coarse:min-h-11">
        <div className="grid w-7 shrink-0 place-items-center text-muted [&>svg]:size-5">{icon}</div>
        <div className="min-w-0 flex-1">
          <div className="flex flex-wrap items-center gap-x-2">
            <span dir="auto" className="user-text line-clamp-2 text-sm/6 font-medium">
              {title}
            </span>
            {badges}
          </div>
          {detail && <div className="user-text line-clamp-2 text-xs text-muted">{detail}</div>}
        </div>
        {children && <div className="flex max-w-1/2 shrink-0 items-center gap-1">{children}</div>}
      </div>
      {below && <div className="mt-2 pr-1.5 pb-1">{below}</div>}
    </li>
  );
}

type RowButtonProps = ButtonProps & {
  action: ButtonAction;
  values: Record<string, string | number>;
  /** What it does and to which row, for screen readers. It holds the button's own words. */
  label: string;
  children: string;
};

export function RowButton({ action, values, label, children, ...button }: RowButtonProps): ReactNode {
  return (
    <ButtonForm action={action} values={values} className="flex">
      <Submit variant="secondary" aria-label={label} {...button}>
        {children}
      </Submit>
    </ButtonForm>
  );
}
