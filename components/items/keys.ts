import { focusJustMoved } from '@/components/ui/hands';
import { isShortcut } from '@/components/ui/keys';
import { onDemand, sayUnavailable } from '@/components/ui/on-demand';
import { holdKeys } from '@/components/ui/type-ahead';
import type { Viewer } from '@/lib/dates/display';
import { today } from '@/lib/dates/due';
import { dueOf } from '@/rules/items/due';
import { movedToDay, type Step } from '@/rules/operations/gestures';
import type { Store } from '@/sync/store';
import type { HeldItem } from '@/sync/types';
import { prioritise, remove, schedule, toggleTick, uidOf } from './commands';
import { currentMarks, mark, NONE, type Picking, toggleFolded, toggleSelected } from './marks';
import { showInPanel } from './panel-address';
import { editable } from './rights';
import { focusRow, itemsNamed, rowAt, targetsAt, uidAt, visibleRows } from './row-elements';

type Command = (() => void) | undefined;

/** It comes with the rest of what `RowsPage` fetches. */
const movesPart = onDemand(() => import(/* webpackChunkName: 'rows' */ './moves'));

const STEP_KEYS: Record<string, Step> = { ArrowUp: 'up', ArrowDown: 'down', ArrowRight: 'in', ArrowLeft: 'out' };
const WALK_KEYS: Record<string, number> = { j: 1, k: -1, ArrowDown: 1, ArrowUp: -1 };

function walk(row: HTMLElement | undefined, by: number, selecting: boolean): void {
  const rows = visibleRows(row);
  const next = row ? rows[rows.indexOf(row) + by] : rows.at(by > 0 ? 0 : -1);
  if (selecting) for (const each of [row, next]) if (each) toggleSelected(uidAt(each), true);
  focusRow(next);
}

function rowCommand(key: string, row: HTMLElement, item: HeldItem, store: Store, viewer: Viewer): Command {
  const targets = targetsAt(store, row);
  const uids = editable(store, targets).map(uidOf);
  const pick = (kind: Picking['kind']) => () => {
    if (uids.length === 0) return;
    holdKeys();
    mark({ picking: { kind, uids, anchor: row } });
  };
  const open = (): void => {
    if (store.account.secret) return;
    if (row.matches('[data-opened]')) return document.querySelector<HTMLElement>('.item-panel [data-title]')?.focus();
    holdKeys();
    showInPanel(item);
  };
  const fold = (on: boolean) => () => row.querySelector('[data-act=fold]') && toggleFolded(uidOf(item), on);
  const { timeZone } = viewer;
  if (/^[0-3]$/.test(key)) return () => prioritise(store, targets, Number(key) || null);
  const commands: Record<string, Command> = {
    x: () => toggleTick(store, targets, viewer),
    e: open,
    Enter: open,
    s: () => uids.length > 0 && toggleSelected(uidOf(item)),
    t: () => schedule(store, targets, (each) => movedToDay(dueOf(each), today(timeZone), timeZone), viewer),
    d: pick('date'),
    r: pick('repeat'),
    m: pick('move'),
    '.': pick('menu'),
    Delete: () => remove(store, targets),
    Backspace: () => remove(store, targets),
    ArrowLeft: fold(true),
    ArrowRight: fold(false),
  };
  return commands[key];
}

function commandFor(event: KeyboardEvent, store: Store, viewer: Viewer): Command {
  const { key, altKey, shiftKey, target } = event;
  const row = target instanceof Element && target.closest('.item-row') ? rowAt(target) : undefined;
  const [item] = row ? itemsNamed(store, [uidAt(row)]) : [];
  if (key === 'Escape') return currentMarks().selected.size > 0 ? () => mark({ selected: NONE }) : undefined;
  if (event.ctrlKey || event.metaKey) return undefined;
  // It was meant for the row that has gone.
  if (focusJustMoved() && (altKey || !WALK_KEYS[key])) return undefined;
  if (altKey) {
    const step = STEP_KEYS[key];
    const movable = step && item && row?.closest('[data-outline]') && editable(store, [item]).length > 0;
    return movable
      ? () => void movesPart.load().then((moves) => (moves ? moves.nudge(store, item, step) : sayUnavailable()))
      : undefined;
  }
  const by = WALK_KEYS[key];
  // Away from the rows, the arrows still scroll the page.
  if (by && (row || key.length === 1)) return () => walk(row, by, shiftKey && !store.account.secret);
  // On a row's buttons, these two press the button.
  if ((key === ' ' || key === 'Enter') && !(target instanceof Element && target.matches('.item-body')))
    return undefined;
  if (key === 'Enter' && (shiftKey || currentMarks().selected.size > 0)) return undefined;
  return row && item && rowCommand(key === ' ' ? 'x' : key, row, item, store, viewer);
}

export function onRowKey(event: KeyboardEvent, store: Store, viewer: Viewer): void {
  const command = isShortcut(event) && commandFor(event, store, viewer);
  if (!command) return;
  event.preventDefault();
  command();
}
