'use client';

import clsx from 'clsx';
import { ArrowUp, Plus } from 'lucide';
import { useSearchParams } from 'next/navigation';
import {
  useActionState,
  useEffect,
  useRef,
  useState,
  type ClipboardEvent,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import { SecretField, useFormActions } from '@/components/items/forms';
import { useClock, useStore } from '@/components/store/provider';
import { holdComposedEnter } from '@/components/typing/composing';
import { keepText, keptText } from '@/components/typing/kept-text';
import { IconButton } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { onDemand, usePart } from '@/components/ui/on-demand';
import { t } from '@/lib/messages';
import type { HeldItem } from '@/sync/types';
import { addLine, parserPart } from './adding';

const pastePart = onDemand(() => import('./paste-dialog'));

/** So that keys are shortcuts again. */
function leave(box: HTMLElement): void {
  box.blur();
  box.closest<HTMLElement>('.item-panel, main')?.focus({ preventScroll: true });
}

interface Props {
  placeholder: string;
  /** Without a list or a parent, items go to the Inbox. */
  checklistId?: number;
  parent?: HeldItem;
  /** What a new item gets here, unless its line says otherwise. */
  day?: string;
  label?: string;
  /** Stays in its place, and does not float at the foot of the screen. */
  inline?: boolean;
}

export function QuickAdd({ placeholder, checklistId, parent, day, label, inline }: Props): ReactNode {
  const store = useStore();
  const clock = useClock();
  const [{ error, values }, post] = useActionState(useFormActions().add, {});
  // Without script each line loads the page anew.
  const justAdded = useSearchParams().get('did') === 'added';
  const input = useRef<HTMLInputElement>(null);
  const mirror = useRef<HTMLDivElement>(null);
  const [line, setLine] = useState('');
  const [ignore, setIgnore] = useState<string[]>([]);
  const [pasted, setPasted] = useState<string>();
  const parser = usePart(parserPart, line !== '');
  const paste = usePart(pastePart, pasted !== undefined);
  const reading = parser?.readLine(line, clock, ignore);
  const defaults = { checklist: checklistId, parent: parent?.meta.uid, due: day, labels: label ? [label] : undefined };
  const field = `line ${parent?.meta.uid ?? checklistId ?? (label ? `#${label}` : placeholder)}`;
  useEffect(() => {
    // The box is not controlled, so what was typed before the script arrived is still in it.
    if (input.current) setLine((input.current.value ||= keptText(store.account, field) ?? ''));
  }, [store, field]);

  function take(text: string): void {
    keepText(store.account, field, text || undefined);
    setLine(text);
  }

  function clear(): void {
    if (input.current) input.current.value = '';
    take('');
    setIgnore([]);
  }

  function onSubmit(event: SyntheticEvent): void {
    event.preventDefault();
    const typed = input.current?.value.trim();
    if (typed) addLine(store, typed, defaults, clock, ignore);
    clear();
    input.current?.focus();
  }

  function onPaste({ clipboardData }: ClipboardEvent): void {
    const text = clipboardData.getData('text/plain');
    if (line === '' && /\S\s*[\r\n]\s*\S/.test(text)) setPasted(text);
  }

  function keepAsText(sources: string[]): void {
    setIgnore([...ignore, ...sources]);
    input.current?.focus();
  }

  const hidden = { checklist: checklistId, parent: parent?.checklistItemId, day, label };
  return (
    <div className={clsx('quick-add', !inline && 'quick-add-floating')}>
      <form action={post} onSubmit={onSubmit}>
        <SecretField />
        {Object.entries(hidden).map(
          ([name, value]) => value !== undefined && <input key={name} type="hidden" name={name} value={value} />,
        )}
        <div className="flex items-center">
          <Icon shape={Plus} className="pointer-events-none absolute left-2.75 size-4.5 text-accent" />
          <div className="relative ml-11.25 min-w-0 flex-1">
            <div ref={mirror} aria-hidden dir="auto" className="quick-add-line quick-add-mirror">
              {parser && reading && reading.parts.length > 0 && <parser.Highlights line={line} reading={reading} />}
            </div>
            <input
              ref={input}
              name="line"
              dir="auto"
              defaultValue={values?.line}
              aria-label={placeholder}
              placeholder={placeholder}
              autoFocus={justAdded}
              autoComplete="off"
              enterKeyHint="enter"
              data-quick-add={parent ? undefined : ''}
              className="quick-add-line"
              onFocus={() => void parserPart.load()}
              onChange={({ target }) => take(target.value)}
              onScroll={({ currentTarget }) => mirror.current?.scrollTo({ left: currentTarget.scrollLeft })}
              onKeyDown={(event) => (event.key === 'Escape' ? leave(event.currentTarget) : holdComposedEnter(event))}
              onPaste={onPaste}
            />
          </div>
          <IconButton type="submit" variant="primary" label={t('QuickAdd.add')} className="quick-add-button">
            <Icon shape={ArrowUp} />
          </IconButton>
        </div>
        {parser && reading && <parser.Chips reading={reading} onKeep={keepAsText} />}
        {error && (
          <p role="alert" className="px-3 pb-2.5 pl-11 text-sm text-danger">
            {error}
          </p>
        )}
      </form>
      {paste && pasted && (
        <paste.PasteDialog pasted={pasted} defaults={defaults} onAdded={clear} onClose={() => setPasted(undefined)} />
      )}
    </div>
  );
}
