import clsx from 'clsx';
import type { IconNode } from 'lucide';
import type { ReactNode } from 'react';
import { pathOf } from './icon-path';

interface Props {
  /** One of the `lucide` package's. */
  shape: IconNode;
  /** For an icon that says something. Without it, the icon is decoration. */
  label?: string;
  className?: string;
}

/** One path, styled from CSS: a page has over a hundred icons, and every element and attribute costs time to render. */
export function Icon({ shape, label, className }: Props): ReactNode {
  return (
    <svg
      viewBox="0 0 24 24"
      role={label && 'img'}
      aria-label={label}
      aria-hidden={label ? undefined : true}
      className={clsx('icon', className)}
    >
      <path d={pathOf(shape)} />
    </svg>
  );
}
