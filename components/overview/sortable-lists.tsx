'use client';

import { GripVertical } from 'lucide';
import { startTransition, useOptimistic, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import type { ButtonAction } from '@/components/ui/form-state';
import { Icon } from '@/components/ui/icon';
import { announce, toast } from '@/components/ui/toast';
import { guarded } from '@/components/ui/use-form-action';
import { t } from '@/lib/messages';
import { dragRow } from './drag-row';

interface Row {
  id: number;
  title: string;
  content: ReactNode;
}

interface Props {
  label: string;
  rows: Row[];
  /** The last list of the page before. */
  precedingId?: number;
  move: ButtonAction;
}

function placed(rows: Row[], { id, index }: { id: number; index: number }): Row[] {
  return rows.filter((row) => row.id !== id).toSpliced(index, 0, ...rows.filter((row) => row.id === id));
}

/** Rows that move by dragging their handle, or with the arrow keys on it. */
export function SortableLists({ label, rows: saved, precedingId, move }: Props): ReactNode {
  const [rows, place] = useOptimistic(saved, placed);

  function moveTo({ id, title }: Row, index: number): void {
    if (index < 0 || index >= rows.length) return;
    const data = new FormData();
    data.set('id', String(id));
    data.set('after', String(placed(rows, { id, index })[index - 1]?.id ?? precedingId ?? ''));
    announce(`${title} moved to position ${index + 1} of ${rows.length}`);
    startTransition(async () => {
      place({ id, index });
      await guarded(move, () => void toast(t('Common.unsent'), { tone: 'error', topic: 'unsent' }))(data);
    });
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
          key={row.id}
          className="group relative flex h-16 items-center gap-1 pr-2 first:rounded-t-xl last:rounded-b-xl hover:bg-hover data-dragging:z-10 data-dragging:rounded-xl data-dragging:bg-raised data-dragging:shadow-float noscript:pl-4 [ul:has([data-dragging])>&:not([data-dragging])]:transition-[translate]"
        >
          <button
            type="button"
            aria-label={`Reorder ${row.title}`}
            aria-description="Drag, or use the up and down arrow keys"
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
