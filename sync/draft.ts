import { generateKeyBetween } from 'fractional-indexing';
import { ancestorsOf, familyOf, findItem, growTree, type Tree } from './tree';
import type { HeldItem, HeldList, HeldLists, Patch } from './types';

/** Lists being changed. Each is copied when it is first written to, so the originals stay as they were. */
export class Draft {
  readonly lists: Map<number, HeldList>;
  readonly #copies = new Map<number, Map<string, HeldItem>>();

  constructor(lists: HeldLists) {
    this.lists = new Map(lists);
  }

  find(uid: string): HeldItem | undefined {
    return findItem(this.lists, uid);
  }

  put(item: HeldItem): void {
    this.#writable(item.checklist)?.set(item.meta.uid, item);
  }

  remove(item: HeldItem): void {
    this.#writable(item.checklist)?.delete(item.meta.uid);
  }

  family(item: HeldItem): HeldItem[] {
    const items = this.#itemsOf(item.checklist);
    return items.some(({ parent }) => parent === item.checklistItemId) ? familyOf(growTree(items), item) : [item];
  }

  /** The item at the place asked for, in its own list. Undefined if there is no such place. */
  placed(item: HeldItem, { parent, after }: Pick<Patch, 'parent' | 'after'>): HeldItem | undefined {
    const held = this.lists.get(item.checklist)?.items;
    const [above, previous] = [parent, after].map((uid) => (uid ? held?.get(uid) : undefined));
    if ((parent && !above) || (after && !previous)) return undefined;
    if (above && held?.has(item.meta.uid) && this.#isWithin(above, item)) return undefined;

    const parentId = parent === undefined ? (previous ?? item).parent : above?.checklistItemId;
    const taken = this.#itemsOf(item.checklist)
      .filter((other) => other.parent === parentId && other.meta.uid !== item.meta.uid)
      .map(({ meta }) => meta.position)
      .sort();
    const low = after === undefined ? taken.at(-1) : previous?.meta.position;
    const high = taken.find((position) => low === undefined || position > low);
    return { ...item, parent: parentId, meta: { ...item.meta, position: generateKeyBetween(low, high) } };
  }

  #isWithin(inner: HeldItem, { checklist, meta }: HeldItem): boolean {
    const tree: Tree = growTree(this.#itemsOf(checklist));
    return [inner, ...ancestorsOf(tree, inner)].some((each) => each.meta.uid === meta.uid);
  }

  #itemsOf(id: number): HeldItem[] {
    return [...(this.lists.get(id)?.items.values() ?? [])];
  }

  #writable(id: number): Map<string, HeldItem> | undefined {
    const list = this.lists.get(id);
    if (!list || this.#copies.has(id)) return this.#copies.get(id);
    const items = new Map(list.items);
    this.#copies.set(id, items);
    this.lists.set(id, { ...list, items });
    return items;
  }
}
