// The overview, from the lists that the browser holds. A list is counted again only when its items or the day change.
import type { CalendarDate } from '@/lib/dates/types';
import { dayDue } from '@/rules/items/due';
import type { Role } from '@/rules/roles';
import { type Alike, NO_TALLY, type Overview, overviewOf, type Shelved, sumOf, tallyOf } from '@/rules/views/overview';
import { findList } from './held';
import type { HeldItem, HeldList, HeldLists, ListHeader } from './types';

export interface Progress {
  done: number;
  total: number;
}

/** A list as the sidebar, its header and the shelves show it. */
export interface ListBrief extends Shelved {
  uid: string;
  address: string;
  /** False until the server has it. */
  numbered: boolean;
  title: string;
  color: string | null;
  role: Role;
  /** Unknown to a share link while it holds only part of the list. */
  progress: Progress | undefined;
  /** The other members' names. */
  companions: string[];
}

export interface Viewpoint {
  userId: number | undefined;
  timeZone: string;
  day: CalendarDate;
}

type Counted = Pick<ListBrief, 'progress' | 'tally'>;

export function addressOfList({ checklistId, meta }: ListHeader): string {
  if (checklistId > 0) return `/lists/${checklistId}`;
  return meta.inbox ? '/inbox' : `/lists/${meta.uid}`;
}

/** By what an address or a form calls it. */
export function listNamed(lists: HeldLists, name: number | string): HeldList | undefined {
  return findList(lists, Number(name) || String(name).toLowerCase());
}

function groupsOf(items: HeldItem[], count: number, { timeZone, day }: Viewpoint): Alike[] {
  const age = ({ checklistItemId: id }: HeldItem): number => (id > 0 ? id : Number.MAX_SAFE_INTEGER);
  return items
    .filter(({ finished, due, labels, assignee }) => !finished && (due ?? labels ?? assignee))
    .sort((a, b) => age(a) - age(b))
    .map((item) => {
      const isDue = (dayDue(item, timeZone) ?? 'never') <= day;
      return { labels: item.labels ?? [], assignee: item.assignee ?? null, count, due: isDue ? count : 0 };
    });
}

/** Of part of a list: the server's counts, less the held items as it counted them, plus those items as they now are. */
function count({ items, whole, counts }: HeldList, viewpoint: Viewpoint): Counted {
  const [now, then] = [[...items.values()], counts?.counted ?? []];
  const done = (all: HeldItem[]): number => all.filter(({ finished }) => finished).length;
  const progress = {
    done: (counts?.done ?? 0) - done(then) + done(now),
    total: (counts?.total ?? 0) - then.length + now.length,
  };
  const given = counts?.tally;
  const groups = [...groupsOf(given ? then : [], -1, viewpoint), ...groupsOf(now, 1, viewpoint)];
  const base = given && viewpoint.day > given.day ? { ...given, today: given.tomorrow } : given;
  return {
    progress: whole || counts ? progress : undefined,
    tally: sumOf([base ?? NO_TALLY, tallyOf(groups, viewpoint.userId)]),
  };
}

/** Gives the same value for the same key, until any of the things that it rests on is another. */
function remembered<Value>(): (key: object, restsOn: unknown[], make: () => Value) => Value {
  const kept = new WeakMap<object, { restsOn: unknown[]; value: Value }>();
  return (key, restsOn, make) => {
    const known = kept.get(key);
    if (known?.restsOn.every((each, at) => each === restsOn[at])) return known.value;
    const value = make();
    kept.set(key, { restsOn, value });
    return value;
  };
}

const counted = remembered<Counted>();
const briefs = remembered<ListBrief>();
const overviews = remembered<Overview<ListBrief>>();

const factsOf = ({ userId, timeZone, day }: Viewpoint): unknown[] => [userId, timeZone, day];

export function briefOf(list: HeldList, viewpoint: Viewpoint): ListBrief {
  return briefs(list, factsOf(viewpoint), () => {
    const { header, members, items, counts, whole } = list;
    const { checklistId: id, title, color = null, archived, template } = header;
    const { uid, role, position, inbox } = header.meta;
    return {
      ...{ id, uid, title, color, archived, template, role, position, inbox },
      address: addressOfList(header),
      numbered: id > 0,
      companions: members.filter(({ userId }) => userId !== viewpoint.userId).map(({ userName }) => userName),
      ...counted(items, [counts, whole, ...factsOf(viewpoint)], () => count(list, viewpoint)),
    };
  });
}

export function heldOverview(lists: HeldLists, viewpoint: Viewpoint): Overview<ListBrief> {
  return overviews(lists, factsOf(viewpoint), () =>
    overviewOf([...lists.values()].map((list) => briefOf(list, viewpoint))),
  );
}
