import { ChevronRight, X } from 'lucide';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { showInPanel } from '@/components/items/panel-address';
import { focusRow } from '@/components/items/row-elements';
import { ListDot } from '@/components/items/row-facts';
import { IconButton } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { SHOWN } from '@/components/ui/overlays';
import { t } from '@/lib/messages';
import { addressOfList } from '@/sync/overview';
import { parentOf, treeOf } from '@/sync/tree';
import { Editor, MenuButton, type Subject, useSubject } from './editor';
import { History } from './history';
import { SubItems } from './sub-items';

function close(): void {
  // Leaving a field saves it.
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  showInPanel(undefined);
}

function closeOnEscape({ key, isComposing, defaultPrevented }: KeyboardEvent): void {
  const covered = document.querySelector(`dialog:modal, ${SHOWN}`);
  if (key === 'Escape' && !isComposing && !defaultPrevented && !covered) close();
}

function Trail({ item, list }: Subject): ReactNode {
  const parent = parentOf(treeOf(list), item);
  return (
    <div className="mr-10 -ml-2 flex min-w-0 flex-1 items-center text-muted">
      <Link href={addressOfList(list.header)} className="property-button w-auto min-w-0 hover:text-ink">
        <ListDot color={list.header.color} /> <bdi className="truncate">{list.header.title}</bdi>
      </Link>
      {parent && (
        <>
          <Icon shape={ChevronRight} className="size-3.5" />
          <button
            type="button"
            className="property-button w-auto min-w-0 hover:text-ink"
            onClick={() => showInPanel(parent)}
          >
            <bdi className="truncate">{parent.itemText}</bdi>
          </button>
        </>
      )}
    </div>
  );
}

function Open({ gone, ...subject }: Subject & { gone: boolean }): ReactNode {
  const { uid } = subject.item.meta;
  const panel = useRef<HTMLElement>(null);
  useEffect(() => {
    // On a phone, focus in the text would bring up the keyboard.
    const title = matchMedia('(pointer: fine)').matches && panel.current?.querySelector('textarea');
    (title || panel.current)?.focus();
    if (title) title.setSelectionRange(title.value.length, title.value.length);
    document.addEventListener('keydown', closeOnEscape);
    return () => {
      document.removeEventListener('keydown', closeOnEscape);
      if (document.activeElement?.matches('body, main'))
        focusRow(document.querySelector(`.item-row[data-uid="${uid}"]`));
    };
  }, [uid]);

  return (
    <aside ref={panel} tabIndex={-1} aria-label={t('Details.panel')} className="item-panel">
      <div className="sticky top-0 z-10 -mr-3 flex h-13 items-center gap-0.5 bg-canvas">
        <Trail {...subject} />
        <MenuButton {...subject} />
        <IconButton label={t('Details.close')} onClick={close}>
          <Icon shape={X} />
        </IconButton>
      </div>
      <Editor {...subject} />
      {gone && (
        <Notice tone="danger" className="mt-4">
          {t('Details.gone')}
        </Notice>
      )}
      <SubItems {...subject} />
      <History {...subject} />
    </aside>
  );
}

/** An item beside its list, or over it on a narrow screen. It is not modal, so the rows and Undo stay in reach. */
export function Panel({ name }: { name: string }): ReactNode {
  const subject = useSubject(name);
  const [last, setLast] = useState(subject);
  if (subject && subject.item !== last?.item) setLast(subject);
  const gone = !subject;
  useEffect(() => {
    // It stays for someone who may be typing in it.
    if (gone && !document.activeElement?.matches('.item-panel :is(textarea, input)')) showInPanel(undefined);
  }, [gone, name]);
  const shown = subject ?? last;
  return shown && <Open key={shown.item.meta.uid} {...shown} gone={gone} />;
}
