import type { MouseEvent } from 'react';
import type { Viewer } from '@/lib/dates/display';
import type { Store } from '@/sync/store';
import { toggleTick, uidOf } from './commands';
import { asShown } from './lingering';
import { currentMarks, mark, toggleFolded, toggleSelected } from './marks';
import { showInPanel } from './panel-address';
import { rightsOver } from './rights';
import { itemsNamed, rowAt, selectThrough, uidAt } from './row-elements';

/** Handles a click on anything marked `data-act` inside a row. */
export function onRowClick(event: MouseEvent, store: Store, viewer: Viewer): void {
  const control = event.target instanceof Element ? event.target.closest<HTMLElement>('[data-act]') : null;
  const row = rowAt(control);
  if (!control || !row) return;
  event.preventDefault();
  const [item] = itemsNamed(store, [uidAt(row)]);
  if (!item) return;

  const { act } = control.dataset;
  const selectable = row.matches('[data-rows] .item-row') && rightsOver(store, item) === 'edit';
  // A second click on a repeating row that still shows its tick would tick the next date too.
  if (act === 'tick' && row.matches('.item-row') && asShown(item, currentMarks().lingering) !== item) return;
  if (act === 'tick') toggleTick(store, [item], viewer);
  else if (act === 'fold') toggleFolded(uidOf(item));
  else if (act === 'menu' || act === 'date' || act === 'repeat' || act === 'move') {
    mark({ picking: { kind: act, uids: [uidOf(item)], anchor: control } });
  } else if (selectable && event.shiftKey) selectThrough(row);
  else if (selectable && (event.ctrlKey || event.metaKey || currentMarks().selected.size > 0)) {
    toggleSelected(uidOf(item));
  } else showInPanel(item);
}
