// What people do to items, each with its message and its Undo.
import { dating } from '@/rules/operations/gestures';
import { dueOf } from '@/rules/views/matching';
import type { Store } from '@/sync/store';
import { ancestorsOf, familyOf, type Tree, treeOf } from '@/sync/tree';
import { findItem } from '@/sync/held';
import type { Change, HeldItem, Patch } from '@/sync/types';
import { announce, toast } from '@/components/ui/toast';
import { counted, quoted } from '@/components/ui/words';
import { describeDue, type Viewer } from '@/lib/dates/display';
import type { Due } from '@/lib/dates/types';
import { linger, wasTickedUnseen } from './marks';
import { editable, rightsOver } from './rights';

export const uidOf = (item: HeldItem): string => item.meta.uid;

export function update(item: HeldItem, patch: Patch): Change {
  return { operation: { updateItem: { checklistItemId: uidOf(item), ...patch } } };
}

export function treeAround(store: Store, item: HeldItem): Tree {
  return treeOf(store.getState().lists.get(item.checklist));
}

export function named(items: HeldItem[]): string {
  return items.length === 1 && items[0] ? quoted(items[0].itemText) : counted(items.length, 'item');
}

/** Makes the changes, and gives the way to offer their Undo. */
export function changeWithUndo(store: Store, changes: Change[]): (message: string) => void {
  const undo = store.change(changes);
  return (message) => toast(message, { topic: 'items', undo: undo.length > 0 ? () => store.change(undo) : undefined });
}

/** Leaves out those that go along with a parent anyway. */
export function topmost(store: Store, items: HeldItem[]): HeldItem[] {
  const uids = new Set(items.map(uidOf));
  return items.filter((item) => !ancestorsOf(treeAround(store, item), item).some((above) => uids.has(uidOf(above))));
}

function tick(store: Store, asked: HeldItem[], viewer: Viewer): void {
  const open = asked.filter((item) => !item.finished && rightsOver(store, item) !== 'view');
  const roots = topmost(store, open);
  const [first] = roots;
  if (!first) return;
  linger(roots.flatMap((item) => familyOf(treeAround(store, item), item)).filter(({ finished }) => !finished));
  const say = changeWithUndo(
    store,
    roots.map((item) => update(item, { finished: true, occurrence: item.repeat && item.due })),
  );
  const now = findItem(store.getState().lists, uidOf(first));
  const next = open.length === 1 && now && !now.finished && dueOf(now);
  say(`Ticked ${named(open)}${next ? `. Next: ${describeDue(next, viewer)}` : ''}`);
}

function untick(store: Store, asked: HeldItem[]): void {
  const items = asked.filter((item) => item.finished && rightsOver(store, item) !== 'view');
  if (items.length === 0) return;
  store.change(items.map((item) => update(item, { finished: false })));
  announce(`Unticked ${named(items)}`);
}

export function toggleTick(store: Store, asked: HeldItem[], viewer: Viewer): void {
  const items = asked.filter((item) => !wasTickedUnseen(uidOf(item)));
  if (items.every(({ finished }) => finished)) untick(store, items);
  else tick(store, items, viewer);
}

export function remove(store: Store, asked: HeldItem[]): void {
  const items = editable(store, asked);
  const roots = topmost(store, items);
  if (roots.length === 0) return;
  const deletions = roots.map((item) => ({ operation: { deleteItem: { checklistItemId: uidOf(item) } } }));
  changeWithUndo(store, deletions)(`Deleted ${named(items)}`);
}

export function schedule(
  store: Store,
  asked: HeldItem[],
  dueFor: (item: HeldItem) => Due | undefined,
  viewer: Viewer,
): void {
  const items = editable(store, asked);
  const [first] = items;
  if (!first) return;
  const say = changeWithUndo(
    store,
    items.map((item) => update(item, dating(dueFor(item)))),
  );
  const due = dueFor(first);
  const shown = due && describeDue(items.length > 1 ? { date: due.date } : due, viewer);
  say(shown ? `${named(items)} due: ${shown}` : `Removed the date of ${named(items)}`);
}

export function prioritise(store: Store, asked: HeldItem[], priority: number | null): void {
  const items = editable(store, asked).filter((item) => (item.priority ?? null) !== priority);
  if (items.length === 0) return;
  store.change(items.map((item) => update(item, { priority })));
  announce(`${priority ? `Priority ${priority}` : 'No priority'} for ${named(items)}`);
}
