// What people do to items, each with its message and its Undo.
import { announce, toast } from '@/components/ui/toast';
import { describeDue, type Viewer } from '@/lib/dates/display';
import type { Due } from '@/lib/dates/types';
import { excerpt, t } from '@/lib/messages';
import { dueOf } from '@/rules/items/due';
import { dating } from '@/rules/operations/gestures';
import { findItem } from '@/sync/held';
import type { Store } from '@/sync/store';
import { ancestorsOf, familyOf, type Tree, treeOf } from '@/sync/tree';
import type { Change, HeldItem, Patch } from '@/sync/types';
import { linger, wasTickedUnseen } from './marks';
import { editable, rightsOver } from './rights';

export const uidOf = (item: HeldItem): string => item.meta.uid;

export function update(item: HeldItem, patch: Patch): Change {
  return { operation: { updateItem: { checklistItemId: uidOf(item), ...patch } } };
}

export function treeAround(store: Store, item: HeldItem): Tree {
  return treeOf(store.getState().lists.get(item.checklist));
}

/** For a message that names one item, or counts several. */
export function named(items: HeldItem[]): { count: number; title: string } {
  return { count: items.length, title: excerpt(items[0]?.itemText ?? '') };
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
  say(
    next
      ? t('Did.tickedRepeating', { title: named(open).title, due: describeDue(next, viewer) })
      : t('Did.ticked', named(open)),
  );
}

function untick(store: Store, asked: HeldItem[]): void {
  const items = asked.filter((item) => item.finished && rightsOver(store, item) !== 'view');
  if (items.length === 0) return;
  store.change(items.map((item) => update(item, { finished: false })));
  announce(t('Did.unticked', named(items)));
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
  changeWithUndo(store, deletions)(t('Did.deleted', named(items)));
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
  say(shown ? t('Did.dated', { ...named(items), due: shown }) : t('Did.undated', named(items)));
}

export function prioritise(store: Store, asked: HeldItem[], priority: number | null): void {
  const items = editable(store, asked).filter((item) => (item.priority ?? null) !== priority);
  if (items.length === 0) return;
  store.change(items.map((item) => update(item, { priority })));
  announce(t('Did.prioritised', { ...named(items), level: priority ?? 0 }));
}
