// Rows have no handlers of their own. `RowsPage` finds them in the page, and their items by `data-uid`.
import { findItem } from '@/sync/held';
import type { Store } from '@/sync/store';
import type { HeldItem } from '@/sync/types';
import { currentMarks, mark } from './marks';

export function rowAt(target: EventTarget | null): HTMLElement | undefined {
  return (target instanceof Element && target.closest<HTMLElement>('[data-uid]')) || undefined;
}

export function uidAt(row: HTMLElement): string {
  return row.dataset.uid ?? '';
}

/** The rows in sight, in the panel if `near` is there, and otherwise on the page. */
export function visibleRows(near?: Element): HTMLElement[] {
  const area = near?.closest('.item-panel') ?? document.querySelector('[data-rows]');
  const rows = [...(area?.querySelectorAll<HTMLElement>('.item-row') ?? [])];
  return rows.filter((row) => !row.closest('details:not([open])'));
}

export function focusRow(row: Element | null | undefined): void {
  row?.querySelector<HTMLElement>('.item-body')?.focus();
}

export function itemsNamed(store: Store, uids: Iterable<string>): HeldItem[] {
  return [...uids].flatMap((uid) => findItem(store.getState().lists, uid) ?? []);
}

/** The selected items in the order that they are shown in. */
export function selectedItems(store: Store): HeldItem[] {
  const { selected } = currentMarks();
  const shown = visibleRows().map(uidAt);
  return itemsNamed(
    store,
    shown.filter((uid) => selected.has(uid)),
  );
}

/** What a key or a drag on this row acts on: the selection if the row is part of it. */
export function targetsAt(store: Store, row: HTMLElement): HeldItem[] {
  return currentMarks().selected.has(uidAt(row)) ? selectedItems(store) : itemsNamed(store, [uidAt(row)]);
}

/** Selects from the row that was last selected to this one. */
export function selectThrough(row: HTMLElement): void {
  const { selected } = currentMarks();
  const uids = visibleRows(row).map(uidAt);
  const to = uids.indexOf(uidAt(row));
  const from = uids.indexOf([...selected].at(-1) ?? '');
  const range = from < 0 ? [uidAt(row)] : uids.slice(Math.min(from, to), Math.max(from, to) + 1);
  mark({ selected: new Set([...selected, ...range]) });
}

/** A row's ref. When the row leaves with the focus in it, the focus goes to a neighbour and not back to the top. */
export function passFocusOn(row: HTMLElement | null): () => void {
  return () => {
    if (!row?.contains(document.activeElement)) return;
    const rows = visibleRows(row);
    const at = rows.indexOf(row);
    queueMicrotask(() => {
      if (document.activeElement !== document.body) return;
      const nearest = [...rows.slice(at + 1), ...rows.slice(0, at).reverse()].find(({ isConnected }) => isConnected);
      (nearest?.querySelector<HTMLElement>('.item-body') ?? document.querySelector('main'))?.focus({
        preventScroll: true,
      });
    });
  };
}
