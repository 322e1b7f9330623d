// What people do to items, each with its message and its Undo.
import { dueFields, dueOf, repeatFields, repeatOf } from '@/sync/due';
import type { Store } from '@/sync/store';
import { ancestorsOf, familyOf, findItem, type Tree, treeOf } from '@/sync/tree';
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

export function offerUndo(message: string, undo: () => unknown): void {
  toast(message, { topic: 'items', undo });
}

/** Leaves out those that go along with a parent anyway. */
export function topmost(store: Store, items: HeldItem[]): HeldItem[] {
  const uids = new Set(items.map(uidOf));
  return items.filter((item) => !ancestorsOf(treeAround(store, item), item).some((above) => uids.has(uidOf(above))));
}

function tick(store: Store, asked: HeldItem[], viewer: Viewer): void {
  const open = asked.filter((item) => !item.finished && rightsOver(store, item) !== 'view');
  const ticks = topmost(store, open).map((item) => ({ item, before: familyOf(treeAround(store, item), item) }));
  const [first] = ticks;
  if (!first) return;
  linger(ticks.flatMap(({ before }) => before.filter(({ finished }) => !finished)));
  store.change(ticks.map(({ item }) => update(item, { finished: true, occurrence: item.repeat && item.due })));

  const { lists } = store.getState();
  const nextDue = (item: HeldItem): Due | undefined => {
    const now = findItem(lists, uidOf(item));
    return now && !now.finished ? dueOf(now) : undefined;
  };
  const undo = ticks.flatMap(({ item, before }): Change[] =>
    nextDue(item)
      ? [{ operation: { undoCompletion: { checklistItemId: uidOf(item) } }, before }]
      : before.filter(({ finished }) => !finished).map((each) => update(each, { finished: false })),
  );
  const next = open.length === 1 && nextDue(first.item);
  offerUndo(`Ticked ${named(open)}${next ? `. Next: ${describeDue(next, viewer)}` : ''}`, () => store.change(undo));
}

/** Its parents are unticked too, or it would stay out of sight among the finished. */
function untick(store: Store, asked: HeldItem[]): void {
  const items = asked.filter((item) => item.finished && rightsOver(store, item) !== 'view');
  if (items.length === 0) return;
  const withParents = new Set(items.flatMap((item) => [item, ...ancestorsOf(treeAround(store, item), item)]));
  store.change([...withParents].filter(({ finished }) => finished).map((item) => update(item, { finished: false })));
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
  const undo = roots.map((item) => ({
    operation: { restoreItem: { checklistItemId: uidOf(item) } },
    before: familyOf(treeAround(store, item), item),
  }));
  store.change(roots.map((item) => ({ operation: { deleteItem: { checklistItemId: uidOf(item) } } })));
  offerUndo(`Deleted ${named(items)}`, () => store.change(undo));
}

/** Taking the date away takes the repeat too, which cannot be without one. */
export function schedule(
  store: Store,
  asked: HeldItem[],
  dueFor: (item: HeldItem) => Due | undefined,
  viewer: Viewer,
): void {
  const items = editable(store, asked);
  const [first] = items;
  if (!first) return;
  const patchFor = (item: HeldItem, due?: Due): Patch => ({
    ...dueFields(due),
    ...(item.repeat && !dueFor(item) && repeatFields(due && repeatOf(item))),
  });
  store.change(items.map((item) => update(item, patchFor(item, dueFor(item)))));
  const due = dueFor(first);
  const shown = due && describeDue(items.length > 1 ? { date: due.date } : due, viewer);
  offerUndo(shown ? `${named(items)} due: ${shown}` : `Removed the date of ${named(items)}`, () =>
    store.change(items.map((item) => update(item, patchFor(item, dueOf(item))))),
  );
}

export function prioritise(store: Store, asked: HeldItem[], priority: number | null): void {
  const items = editable(store, asked).filter((item) => (item.priority ?? null) !== priority);
  if (items.length === 0) return;
  store.change(items.map((item) => update(item, { priority })));
  announce(`${priority ? `Priority ${priority}` : 'No priority'} for ${named(items)}`);
}
