import { ChevronLeft } from 'lucide';
import type { ReactNode } from 'react';
import { Icon } from './icon';
import { Link } from './link';

interface Props {
  title: ReactNode;
  icon?: ReactNode;
  description?: ReactNode;
  back?: { href: string; label: string };
  /** Buttons, at the end of the title's row. */
  children?: ReactNode;
}

export function PageHeader({ title, icon, description, back, children }: Props): ReactNode {
  return (
    <header className="mb-6">
      {back && (
        <Link
          href={back.href}
          className="-ml-1 flex min-h-7 w-fit max-w-full items-center gap-0.5 rounded-md pr-1 text-sm text-muted hover:text-ink md:-mt-7 pointer-coarse:min-h-11 print:hidden"
        >
          <Icon shape={ChevronLeft} className="size-4" />
          <bdi className="truncate">{back.label}</bdi>
        </Link>
      )}
      <div className="flex items-start gap-3">
        {icon && <div className="flex h-9 shrink-0 items-center *:size-6.5 pointer-coarse:h-11">{icon}</div>}
        <h1
          dir="auto"
          className="user-text flex-1 py-0.5 text-[1.625rem]/8 font-bold tracking-tight pointer-coarse:py-1.5"
        >
          {title}
        </h1>
        {children && <div className="flex shrink-0 items-center gap-1">{children}</div>}
      </div>
      {description && <div className="mt-1 text-sm text-muted">{description}</div>}
    </header>
  );
}
