// What the sidebar and the shelves hold. The server counts from groups that SQL makes, and the browser from its items.
import { fold } from '@/rules/fold';
import { byPosition, type Positioned } from '@/rules/order';

export interface LabelCount {
  name: string;
  count: number;
}

/** Of open items. */
export interface Tally {
  /** Due today or overdue. */
  today: number;
  /** To the person who is asking. */
  assigned: number;
  labels: LabelCount[];
}

/** Open items that have the same labels and assignee. With negative numbers, they are taken out of a tally. */
export interface Alike {
  labels: string[];
  assignee: number | null;
  count: number;
  /** How many of them are due today or overdue. */
  due: number;
}

export const NO_TALLY: Tally = { today: 0, assigned: 0, labels: [] };

/** Labels that differ only in case or accents are one, spelt as it is first met. */
export function sumOf(tallies: Tally[]): Tally {
  const sum = { today: 0, assigned: 0 };
  const spellings = new Map<string, number>();
  for (const { today, assigned, labels } of tallies) {
    sum.today += today;
    sum.assigned += assigned;
    for (const { name, count } of labels) spellings.set(name, (spellings.get(name) ?? 0) + count);
  }
  const labels = new Map<string, LabelCount>();
  for (const [name, count] of spellings) {
    const known = labels.get(fold(name)) ?? { name, count: 0 };
    labels.set(fold(name), { name: known.name, count: known.count + count });
  }
  return { ...sum, labels: [...labels.values()].filter(({ count }) => count !== 0) };
}

/** The groups come oldest first. */
export function tallyOf(groups: Alike[], userId: number | undefined): Tally {
  return sumOf(
    groups.map(({ labels, assignee, count, due }) => ({
      today: due,
      assigned: assignee === userId ? count : 0,
      labels: labels.map((name) => ({ name, count })),
    })),
  );
}

export type Shelf = 'active' | 'templates' | 'archived';

interface Flags {
  archived?: boolean;
  template?: boolean;
}

/** Whether a list's items belong in Today and the other views. */
export function isActive({ archived, template }: Flags): boolean {
  return !archived && !template;
}

export function shelfOf({ archived, template }: Flags): Shelf {
  if (archived) return 'archived';
  return template ? 'templates' : 'active';
}

export interface Shelved extends Flags, Positioned {
  inbox?: boolean;
  tally: Tally;
}

/** Its own tally is of the active lists, with the labels by name. */
export interface Overview<List> extends Tally {
  inbox: List | undefined;
  /** Every other list, in the person's order. */
  shelves: Record<Shelf, List[]>;
}

export function overviewOf<List extends Shelved>(lists: List[]): Overview<List> {
  const ordered = lists.toSorted(byPosition);
  const shelves: Record<Shelf, List[]> = { active: [], templates: [], archived: [] };
  for (const list of ordered) if (!list.inbox) shelves[shelfOf(list)].push(list);
  const sum = sumOf(ordered.filter(isActive).map(({ tally }) => tally));
  // In one locale, since the browser must arrive at the order that the server rendered.
  sum.labels.sort((a, b) => a.name.localeCompare(b.name, 'en'));
  return { ...sum, inbox: ordered.find(({ inbox }) => inbox), shelves };
}
