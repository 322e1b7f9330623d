import { GripVertical } from 'lucide';
import { startTransition, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import type { ButtonAction } from '@/components/ui/form-state';
import { Icon } from '@/components/ui/icon';
import { announce, toast } from '@/components/ui/toast';
import { guarded } from '@/components/ui/use-form-action';
import { t } from '@/lib/messages';
import type { ListBrief } from '@/sync/overview';
import { dragRow } from './drag-row';

interface Row {
  list: ListBrief;
  content: ReactNode;
}

interface Props {
  label: string;
  rows: Row[];
  /** The last list of the page before. */
  precedingId?: number;
  move: ButtonAction;
}

/** Rows that move by dragging their handle, or with the arrow keys on it. */
export function SortableLists({ label, rows, precedingId, move }: Props): ReactNode {
  function moveTo({ list: { id, title } }: Row, index: number): void {
    if (index < 0 || index >= rows.length) return;
    const data = new FormData();
    data.set('id', String(id));
    data.set('after', String(rows.filter(({ list }) => list.id !== id)[index - 1]?.list.id ?? precedingId ?? ''));
    announce(t('Shelves.moved', { title, position: index + 1, count: rows.length }));
    startTransition(() =>
      guarded(move, () => void toast(t('Common.unsent'), { tone: 'error', topic: 'unsent' }))(data),
    );
  }

  function onKeyDown(event: KeyboardEvent, row: Row, index: number): void {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    moveTo(row, index + (event.key === 'ArrowUp' ? -1 : 1));
  }

  function onPointerDown(event: PointerEvent, row: Row): void {
    const element = event.currentTarget.parentElement;
    if (element && event.button === 0) dragRow(element, event.nativeEvent, (index) => moveTo(row, index));
  }

  return (
    <ul aria-label={label} className="card divide-y">
      {rows.map((row, index) => (
        <li
          key={row.list.uid}
          className="group relative flex h-16 items-center gap-1 pr-2 first:rounded-t-xl last:rounded-b-xl hover:bg-hover data-dragging:z-10 data-dragging:rounded-xl data-dragging:bg-raised data-dragging:shadow-float noscript:pl-4 [ul:has([data-dragging])>&:not([data-dragging])]:transition-[translate]"
        >
          <button
            type="button"
            aria-label={t('Shelves.reorder', { title: row.list.title })}
            aria-description={t('Shelves.reorderHint')}
            className="relative z-1 -mr-1 grid h-full w-7 shrink-0 cursor-grab touch-none place-items-center rounded-lg text-control -outline-offset-2 group-hover:opacity-100 focus-visible:opacity-100 active:cursor-grabbing noscript:hidden pointer-coarse:w-11 pointer-fine:opacity-0 print:invisible"
            onKeyDown={(event) => onKeyDown(event, row, index)}
            onPointerDown={(event) => onPointerDown(event, row)}
          >
            <Icon shape={GripVertical} className="size-4" />
          </button>
          {row.content}
        </li>
      ))}
    </ul>
  );
}
