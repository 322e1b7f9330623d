import { useEffect, useEffectEvent, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { update } from '@/components/items/commands';
import { useStore } from '@/components/store/provider';
import { isComposing } from '@/components/typing/composing';
import { useTyped } from '@/components/typing/use-typed';
import { t } from '@/lib/messages';
import type { HeldItem } from '@/sync/types';

export function Title({ item, readOnly }: { item: HeldItem; readOnly: boolean }): ReactNode {
  const store = useStore();
  const field = useRef<HTMLTextAreaElement>(null);
  const draft = useTyped(`text ${item.meta.uid}`, item.itemText, (text) => {
    if (text.trim() !== '') store.change([update(item, { itemText: text.trim() })]);
  });
  const takeUp = useEffectEvent((typed = item.itemText) => typed !== item.itemText && draft.type(typed));
  // What was typed before the script arrived.
  useEffect(() => void takeUp(field.current?.value), []);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || isComposing(event)) return;
    event.preventDefault();
    draft.finish();
  }

  return (
    <div data-text={draft.text} className="growing -mx-2 flex-1 text-lg/7 font-semibold tracking-tight">
      <textarea
        ref={field}
        rows={1}
        dir="auto"
        aria-label={t('Details.text')}
        readOnly={readOnly}
        data-title
        className={item.finished ? 'text-muted' : undefined}
        value={draft.text}
        onChange={({ target }) => draft.type(target.value)}
        onBlur={draft.finish}
        onKeyDown={onKeyDown}
      />
    </div>
  );
}
