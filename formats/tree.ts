import { LIMITS } from '@/lib/limits';
import { msg, t } from '@/lib/messages';
import { breathe } from './breathe';
import type { DraftChecklist, DraftItem } from './draft';
import type { Reading } from './reading';
import type { Warn } from './warnings';

const TOO_DEEP = msg('Warning.tooDeep', { max: LIMITS.depth });

/** Nests items that come in display order, each with its indentation. */
export class Outline {
  private readonly open: { indent: number; item: DraftItem }[] = [];
  private readonly items: DraftItem[];

  constructor(items: DraftItem[]) {
    this.items = items;
  }

  add(item: DraftItem, indent: number, warn: Warn): void {
    const { open } = this;
    while ((open.at(-1)?.indent ?? -Infinity) >= indent) open.pop();
    if (open.length > LIMITS.depth) warn(t(TOO_DEEP));
    (open[Math.min(open.length, LIMITS.depth) - 1]?.item.children ?? this.items).push(item);
    open.push({ indent, item });
  }
}

export interface Linked {
  item: DraftItem;
  key?: string;
  parentKey?: string;
  warn: Warn;
}

/** Nests items that name their parents, in any order. Siblings keep theirs. */
export async function nest(linked: Linked[]): Promise<DraftItem[]> {
  const byKey = new Map<string, Linked>();
  for (const node of linked) if (node.key && !byKey.has(node.key)) byKey.set(node.key, node);

  const below = new Map<Linked | undefined, Linked[]>();
  for (const node of linked) {
    const parent = node.parentKey ? byKey.get(node.parentKey) : undefined;
    if (node.parentKey && !parent) node.warn(t('Warning.parentElsewhere'));
    if (!below.get(parent)?.push(node)) below.set(parent, [node]);
    await breathe();
  }

  const items: DraftItem[] = [];
  const outline = new Outline(items);
  const placed = new Set<Linked>();
  const place = async (root: Linked): Promise<void> => {
    const waiting = [{ node: root, depth: 0 }];
    for (let next; (next = waiting.pop());) {
      const { node, depth } = next;
      if (placed.has(node)) continue;
      placed.add(node);
      outline.add(node.item, depth, node.warn);
      for (const child of below.get(node)?.toReversed() ?? []) waiting.push({ node: child, depth: depth + 1 });
      await breathe();
    }
  };
  for (const root of below.get(undefined) ?? []) await place(root);
  for (const node of linked) {
    if (placed.has(node)) continue;
    node.warn(t('Warning.parentLoop'));
    await place(node);
  }
  return items;
}

/** For files in which each item names its list. Lists come in the order in which they first appear. */
export class ListsByTitle<Node extends Linked = Linked> {
  private readonly lists = new Map<string, { list: DraftChecklist; nodes: Node[] }>();
  private readonly reading: Reading;

  constructor(reading: Reading) {
    this.reading = reading;
  }

  add(title: string | undefined, node?: Node): DraftChecklist {
    const entry = this.lists.get(title ?? '') ?? { list: this.reading.list(title), nodes: [] };
    this.lists.set(title ?? '', entry);
    if (node) entry.nodes.push(node);
    return entry.list;
  }

  async nested(arrange: (nodes: Node[]) => ReturnType<typeof nest> = nest): Promise<DraftChecklist[]> {
    for (const { list, nodes } of this.lists.values()) list.items = await arrange(nodes);
    return Array.from(this.lists.values(), ({ list }) => list);
  }
}

export interface Visit {
  item: DraftItem;
  depth: number;
  /** Counts from 1 in display order. */
  number: number;
  parent?: Visit;
}

/** Every item in display order, each parent before its children. */
export function* walk(items: DraftItem[]): Generator<Visit> {
  let number = 0;
  function* under(siblings: DraftItem[], parent?: Visit): Generator<Visit> {
    for (const item of siblings) {
      const visit = { item, depth: parent ? parent.depth + 1 : 0, number: ++number, parent };
      yield visit;
      if (item.children.length > 0) yield* under(item.children, visit);
    }
  }
  yield* under(items);
}

export function countItems(items: DraftItem[]): number {
  return items.reduce((count, item) => count + 1 + countItems(item.children), 0);
}
