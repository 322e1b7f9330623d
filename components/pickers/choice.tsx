import type { ReactNode } from 'react';
import { holdComposedEnter } from '@/components/typing/composing';
import { MenuItem } from '@/components/ui/menu';
import { closePicker } from './popup';

interface Props {
  icon?: ReactNode;
  hint?: ReactNode;
  danger?: boolean;
  disabled?: boolean;
  onChoose: () => void;
  children: ReactNode;
}

/** A line of a picker, which closes it. */
export function Choice({ icon, hint, onChoose, children, ...props }: Props): ReactNode {
  function choose(): void {
    closePicker();
    onChoose();
  }
  return (
    <MenuItem onClick={choose} {...props}>
      {icon}
      <span className="min-w-0 flex-1 truncate">{children}</span>
      {hint && <span className="text-xs text-muted">{hint}</span>}
    </MenuItem>
  );
}

interface TypedProps {
  label: string;
  placeholder?: string;
  value: string;
  onChange: (value: string) => void;
  /** What Enter does, if the text means anything. */
  onEnter?: () => void;
}

/** The field at the head of a picker. */
export function Typed({ label, placeholder = label, value, onChange, onEnter }: TypedProps): ReactNode {
  return (
    <form
      className="mb-1.5"
      onSubmit={(event) => {
        event.preventDefault();
        if (onEnter) closePicker();
        onEnter?.();
      }}
    >
      <input
        dir="auto"
        aria-label={label}
        placeholder={placeholder}
        autoComplete="off"
        data-autofocus
        className="input"
        value={value}
        onChange={({ target }) => onChange(target.value)}
        onKeyDown={holdComposedEnter}
      />
    </form>
  );
}

export function NoChoice({ children }: { children: ReactNode }): ReactNode {
  return (
    <p role="status" className="px-2.5 py-1.5 text-sm text-muted">
      {children}
    </p>
  );
}
