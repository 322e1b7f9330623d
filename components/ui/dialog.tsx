import clsx from 'clsx';
import { X } from 'lucide';
import type { ComponentProps, ReactNode } from 'react';
import { t } from '@/lib/messages';
import { Button, IconButton } from './button';
import { Icon } from './icon';

type Props = ComponentProps<'dialog'> & { id: string; title: string };

/**
 * Opened by any `<button popoverTarget={id}>`, or by `openDialog(id)`. Without script it is a popover; with script
 * overlays.ts makes it modal. The control marked `data-autofocus` gets the focus.
 */
export function Dialog({ id, title, className, children, ...props }: Props): ReactNode {
  return (
    <dialog id={id} popover="auto" aria-labelledby={`${id}-title`} className={clsx('dialog', className)} {...props}>
      <div className="mb-4 flex items-start justify-between gap-4">
        <h2 id={`${id}-title`} className="user-text text-lg font-semibold tracking-tight">
          {title}
        </h2>
        <IconButton
          label={t('Common.close')}
          popoverTarget={id}
          popoverTargetAction="hide"
          className="-mt-1 -mr-2 pointer-coarse:-my-2"
        >
          <Icon shape={X} />
        </IconButton>
      </div>
      {children}
    </dialog>
  );
}

/** The row that ends a dialog: Cancel, then the children. */
export function DialogButtons({ id, children }: { id: string; children: ReactNode }): ReactNode {
  return (
    <div className="mt-2 flex flex-wrap justify-end gap-2">
      <Button popoverTarget={id} popoverTargetAction="hide">
        {t('Common.cancel')}
      </Button>
      {children}
    </div>
  );
}
