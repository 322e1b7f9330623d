import type { Store } from '@/sync/store';
import { ancestorsOf, byPosition, childrenOf, parentOf, treeOf } from '@/sync/tree';
import type { HeldItem, HeldList, Patch } from '@/sync/types';
import { quoted } from '@/components/ui/words';
import { placeAfterStep, type Step } from '@/rules/items/steps';
import { LIMITS } from '@/lib/limits';
import { named, offerUndo, topmost, treeAround, uidOf, update } from './commands';
import { toggleFolded } from './marks';
import { editable } from './rights';

export type Place = Pick<Patch, 'parent' | 'after'>;

/** An item before a move, with its list as it then was. */
interface Origin {
  item: HeldItem;
  list: HeldList | undefined;
}

/** Each goes after the nearest sibling that used to come before it, which holds even if the list has changed since. */
async function putBack(store: Store, origins: Origin[]): Promise<void> {
  for (const { item, list } of origins.toSorted((a, b) => byPosition(a.item, b.item))) {
    await store.pull(item.checklist, { version: 0, whole: true });
    const now = store.getState().lists.get(item.checklist);
    const oldParent = parentOf(treeOf(list), item);
    const parent = oldParent ? now?.items.get(uidOf(oldParent)) : parentOf(treeOf(now), item);
    const previous = childrenOf(treeOf(now), parent).findLast(
      (other) => (list?.items.get(uidOf(other)) ?? other).meta.position < item.meta.position,
    );
    const place = { parent: parent ? uidOf(parent) : null, after: previous ? uidOf(previous) : null };
    store.change([update(item, { checklist: item.checklist, assignee: item.assignee, ...place })]);
  }
}

function move(store: Store, items: HeldItem[], patches: Patch[], message: string): void {
  const origins = items.map((item) => ({ item, list: store.getState().lists.get(item.checklist) }));
  store.change(items.map((item, index) => update(item, patches[index] ?? {})));
  offerUndo(message, () => putBack(store, origins));
}

export function moveToList(store: Store, asked: HeldItem[], checklist: number): void {
  const items = topmost(store, editable(store, asked)).filter((item) => item.checklist !== checklist);
  const title = store.getState().lists.get(checklist)?.header.title;
  if (items.length === 0 || title === undefined) return;
  const patches = items.map(() => ({ checklist }));
  move(store, items, patches, `Moved ${named(items)} to ${quoted(title)}`);
}

/** The first goes to the place, and the others follow it. */
export function moveWithin(store: Store, items: HeldItem[], { parent, after }: Place, how = ''): void {
  if (parent) toggleFolded(parent, false);
  const uids = items.map(uidOf);
  const patches = items.map((_, index) => ({ parent, after: uids[index - 1] ?? after }));
  move(store, items, patches, `Moved ${named(items)} ${how}`.trim());
}

/** At the top level, finished items are shown apart, and so are stepped over. */
export function stepPlace(store: Store, item: HeldItem, step: Step): Place | undefined {
  const tree = treeAround(store, item);
  const above = ancestorsOf(tree, item);
  if (step === 'in' && above.length >= LIMITS.depth) return undefined;
  const siblings = childrenOf(tree, above[0])
    .filter(({ finished }) => above.length > 0 || finished === item.finished)
    .map(uidOf);
  const at = siblings.indexOf(uidOf(item));
  const around = { before: siblings.slice(0, at).reverse(), after: siblings.slice(at + 1), above: above.map(uidOf) };
  return placeAfterStep(step, around);
}

const STEP_WORDS = { up: 'up', down: 'down', in: 'under the item above', out: 'out a level' };

export function nudge(store: Store, item: HeldItem, step: Step): void {
  const place = stepPlace(store, item, step);
  if (place) moveWithin(store, editable(store, [item]), place, STEP_WORDS[step]);
}
