import type { ReactNode } from 'react';

interface Props {
  icon: ReactNode;
  title: string;
  /** What belongs here, and how it gets here. */
  children?: ReactNode;
  action?: ReactNode;
  /** `h1` when this is all there is on the page. */
  heading?: 'h1' | 'h2';
}

export function EmptyState({ icon, title, children, action, heading: Heading = 'h2' }: Props): ReactNode {
  return (
    <div className="empty-state mx-auto flex max-w-sm flex-col items-center py-14 text-center print:hidden">
      <div className="mb-5 grid size-14 place-items-center rounded-2xl bg-accent-soft text-accent *:size-7">{icon}</div>
      <Heading className="text-lg font-semibold tracking-tight wrap-anywhere">{title}</Heading>
      {children && <p className="mt-1.5 text-sm/6 text-pretty text-muted">{children}</p>}
      {action && <div className="mt-6 flex flex-wrap justify-center gap-2">{action}</div>}
    </div>
  );
}
