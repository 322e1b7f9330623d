import clsx from 'clsx';
import type { ReactNode } from 'react';

const TONES = {
  plain: 'bg-selected text-muted',
  accent: 'bg-accent-soft text-accent',
  warning: 'bg-warning-soft text-warning',
  danger: 'bg-danger-soft text-danger',
};

export function Badge({ tone = 'plain', children }: { tone?: keyof typeof TONES; children: ReactNode }): ReactNode {
  return (
    <span
      className={clsx(
        'inline-flex shrink-0 items-center gap-1 rounded-md px-1.5 py-px text-xs font-medium',
        TONES[tone],
      )}
    >
      {children}
    </span>
  );
}

export function Kbd({ children }: { children: ReactNode }): ReactNode {
  return (
    <kbd className="inline-grid h-5 min-w-5 place-items-center rounded-[0.3125rem] border border-line-strong bg-raised px-1 font-sans text-[0.6875rem] leading-none font-medium text-muted">
      {children}
    </kbd>
  );
}
