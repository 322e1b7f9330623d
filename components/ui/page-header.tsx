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

interface SectionProps {
  title: string;
  description?: ReactNode;
  children: ReactNode;
}

/** One titled part of a settings page. */
export function Section({ title, description, children }: SectionProps): ReactNode {
  return (
    <section className="mt-8 border-t pt-8 first-of-type:mt-0 first-of-type:border-0 first-of-type:pt-0">
      <h2 className="font-semibold">{title}</h2>
      {description && <p className="mt-0.5 text-sm/5.5 text-muted">{description}</p>}
      <div className="mt-4 flex flex-col gap-4">{children}</div>
    </section>
  );
}
