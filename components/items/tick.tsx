import type { ReactNode } from 'react';
import type { HeldItem } from '@/sync/types';
import { posts } from './forms';

export function tickIntent({ checklistItemId: id, finished, repeat, due }: HeldItem): string {
  return finished ? `untick ${id}` : `tick ${id}${repeat ? ` ${due}` : ''}`;
}

/** A submit button and not a checkbox input, so that one press ticks it without script too. */
export function Tick({ item, disabled }: { item: HeldItem; disabled: boolean }): ReactNode {
  const { itemText, finished, priority } = item;
  // Not spread: that is V8's slow way to make an object, and a page has a hundred of these.
  const { type, form, name, value } = posts(tickIntent(item));
  return (
    <button
      type={type}
      form={form}
      name={name}
      value={value}
      role="checkbox"
      aria-checked={finished}
      aria-label={itemText}
      disabled={disabled}
      data-act="tick"
      data-priority={priority}
      className="tick"
    />
  );
}
