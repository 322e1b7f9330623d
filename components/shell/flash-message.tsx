'use client';

import { startTransition, useEffect, type ReactNode } from 'react';
import { ButtonForm, Submit } from '@/components/ui/form';
import type { ButtonAction } from '@/components/ui/form-state';
import { Notice } from '@/components/ui/notice';
import { toast } from '@/components/ui/toast';
import { guarded } from '@/components/ui/use-form-action';
import { t } from '@/lib/messages';
import { FLASH_COOKIE, type Flash } from './flash';

let lastShown: number | undefined;

/** A toast, or without script a notice above the page. */
export function FlashMessage({ flash, undoAction }: { flash: Flash; undoAction: ButtonAction }): ReactNode {
  useEffect(() => {
    if (flash.id === lastShown) return;
    lastShown = flash.id;
    document.cookie = `${FLASH_COOKIE}=; path=/; max-age=0`;
    const data = new FormData();
    for (const [name, value] of Object.entries(flash.undo ?? {})) data.set(name, String(value));
    const send = guarded(undoAction, () => void toast(t('Common.unsent'), { tone: 'error', undo }));
    const undo = (): void => startTransition(() => send(data));
    toast(flash.message, { tone: flash.tone, undo: flash.undo && undo });
  }, [flash, undoAction]);

  return (
    <noscript>
      <Notice tone={flash.tone ? 'danger' : 'success'} className="page pb-0 md:pt-6 print:hidden">
        <div className="flex items-start justify-between gap-3">
          {flash.message}
          {flash.undo && (
            <ButtonForm action={undoAction} values={flash.undo}>
              <Submit variant="ghost" className="-my-2 font-semibold text-accent">
                {t('Common.undo')}
              </Submit>
            </ButtonForm>
          )}
        </div>
      </Notice>
    </noscript>
  );
}
