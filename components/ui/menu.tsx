// In a server component `useId` starts over with each request, so a page's menus would clash with the layout's.
'use client';

import clsx from 'clsx';
import { Ellipsis } from 'lucide';
import { useId, type ComponentProps, type ReactNode } from 'react';
import { IconButton } from './button';
import { Icon } from './icon';
import { Link, type LinkProps } from './link';

interface Props {
  label: string;
  /** The button's content, in place of three dots. */
  trigger?: ReactNode;
  /** For the button. */
  className?: string;
  align?: 'start' | 'end';
  children: ReactNode;
}

/** A native popover of links and buttons. It opens without script; overlays.ts adds arrow keys and closing on choice. */
export function Menu({ label, trigger, className, align = 'end', children }: Props): ReactNode {
  const id = useId();
  return (
    <>
      {trigger ? (
        <button type="button" popoverTarget={id} className={className}>
          {trigger}
        </button>
      ) : (
        <IconButton label={label} popoverTarget={id} className={className}>
          <Icon shape={Ellipsis} />
        </IconButton>
      )}
      <div id={id} popover="auto" role="group" aria-label={label} data-align={align} className="menu">
        {children}
      </div>
    </>
  );
}

export function MenuItem({ danger, className, ...props }: ComponentProps<'button'> & { danger?: boolean }): ReactNode {
  return <button type="button" className={clsx('menu-item', danger && 'text-danger', className)} {...props} />;
}

export function MenuLink(props: LinkProps): ReactNode {
  return <Link className="menu-item" {...props} />;
}

export function MenuSeparator(): ReactNode {
  return <hr className="-mx-1.5 my-1.5" />;
}
