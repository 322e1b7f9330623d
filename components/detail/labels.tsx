import { X } from 'lucide';
import { useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import { update } from '@/components/items/commands';
import { isComposing } from '@/components/typing/composing';
import { useHydrated, useStore, useStoreState } from '@/components/store/provider';
import type { HeldItem } from '@/sync/types';
import { keepText, keptText } from '@/components/typing/kept-text';
import { Icon } from '@/components/ui/icon';
import { fold } from '@/rules/fold';
import { LIMITS } from '@/lib/limits';

function Suggestions({ id, taken }: { id: string; taken: string[] }): ReactNode {
  const items = [...useStoreState().lists.values()].flatMap((list) => [...list.items.values()]);
  const known = [...new Set(items.flatMap(({ labels }) => labels ?? []))].filter((label) => !taken.includes(label));
  return (
    <datalist id={id}>
      {known.sort().map((label) => (
        <option key={label} value={label} />
      ))}
    </datalist>
  );
}

export function Labels({ item }: { item: HeldItem }): ReactNode {
  const store = useStore();
  const id = useId();
  const field = `label ${item.meta.uid}`;
  const [entered, setEntered] = useState<string>();
  const hydrated = useHydrated();
  const typed = entered ?? (hydrated ? keptText(store.account, field) : undefined) ?? '';
  function setTyped(text: string): void {
    keepText(store.account, field, text || undefined);
    setEntered(text);
  }
  const { labels = [] } = item;
  const save = (next: string[]): void => store.change([update(item, { labels: next })]);

  function add(): void {
    const label = typed.trim().replace(/^#/, '');
    if (label && !labels.some((each) => fold(each) === fold(label))) save([...labels, label]);
    setTyped('');
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event) || (event.key !== 'Enter' && event.key !== ',')) return;
    event.preventDefault();
    add();
  }

  return (
    <div className="chips">
      {labels.map((label) => (
        <button
          key={label}
          type="button"
          className="chip"
          onClick={() => save(labels.filter((each) => each !== label))}
        >
          <bdi>#{label}</bdi> <Icon shape={X} label="Remove" className="text-muted" />
        </button>
      ))}
      {labels.length < LIMITS.labels && (
        <input
          dir="auto"
          list={id}
          aria-label="Add a label"
          placeholder="Add a label"
          maxLength={LIMITS.labelLength}
          enterKeyHint="enter"
          className="property-button w-28 flex-1"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          onKeyDown={onKeyDown}
          onBlur={() => document.hasFocus() && add()}
        />
      )}
      <Suggestions id={id} taken={labels} />
    </div>
  );
}
