import { orNotFound } from '@/app/_lib/actor';
import { currentLists, currentPeople } from '@/app/_lib/lists';
import type { Actor, UserActor } from '@/core/actor';
import type { Checklist } from '@/core/checklists/access';
import { byVersion } from '@/core/checklists/by-version';
import { visibleItem } from '@/core/items/access';
import { getChecklistWithItems } from '@/core/items/contents';
import { tallyLists } from '@/core/items/tallies';
import { encodeHeader, headerView, itemViews } from '@/protocols/rest/codecs/checklist';
import { encodeItem } from '@/protocols/rest/codecs/item';
import type { Item } from '@/rules/items/item';
import { parseRef } from '@/rules/refs';
import type { BareLists } from '@/sync/page-lists';
import type { PackedLists } from '@/sync/types';

export type Query = Record<string, string | string[] | undefined>;

interface Loaded {
  items: Item[];
  /** The list that the page is about, and whether to send all of its items. */
  list?: { id: number; whole: boolean };
}

export interface PageLoad {
  seed: PackedLists;
  renderedAt: number;
}

const remember = byVersion<string>({ name: 'wholeLists', maxSize: 4_000_000, sizeOf: ({ length }) => length });

function packItems(list: Checklist, items: Item[]): string {
  return JSON.stringify(itemViews(list, items, true).map(encodeItem));
}

function packWhole(actor: Actor, list: Checklist): Promise<string> {
  const pack = async (): Promise<string> =>
    packItems(list, (await orNotFound(getChecklistWithItems(actor, list.id))).items);
  // Items name the reader's role, and no assignee to someone with a link.
  return remember(list, pack, `${actor.kind} ${list.role}`);
}

/** JSON will turn its dates into text. */
type Bare = BareLists<ReturnType<typeof encodeHeader>>;

/** Without their items. Someone with a link learns nothing of the members, and counts only what they hold. */
async function bareLists(actor: Actor, lists: Checklist[], whole?: Checklist): Promise<Bare['lists']> {
  const counted = actor.kind === 'user' ? lists.filter((list) => list !== whole) : [];
  const [people, tallies] = await Promise.all([currentPeople(actor), tallyLists(actor, counted)]);
  const alone = actor.kind === 'user' ? [{ userId: actor.userId, userName: actor.userName }] : [];
  return lists.map((list) => {
    const counts = { done: list.finishedCount, total: list.itemCount, tally: tallies.get(list.id) };
    return {
      header: encodeHeader(headerView(list, true)),
      members: people.get(list.id) ?? alone,
      whole: list === whole,
      counts: actor.kind === 'user' && list !== whole ? counts : undefined,
    };
  });
}

function packed(bare: Bare, items: string[] = []): PageLoad {
  return { seed: { lists: JSON.stringify(bare), items }, renderedAt: Date.now() };
}

/** The layout's seed: every list, with its counts and without its items. */
export async function loadOverview(actor: UserActor): Promise<PageLoad> {
  return packed({ lists: await bareLists(actor, await currentLists(actor)), ownVersion: actor.accountVersion });
}

/**
 * A page's seed: the lists that it has items of, and the versions of all. The lists are read first, so that no item is
 * older than the version that its list claims.
 */
export async function loadPage<T extends Loaded>(
  actor: Actor,
  query: Query,
  load: () => Promise<T>,
): Promise<T & PageLoad> {
  const all = await currentLists(actor);
  const loaded = await load();
  const opened = typeof query.item === 'string' ? (await visibleItem(actor, parseRef(query.item)))?.item : undefined;
  const found = [...loaded.items, ...(opened && !opened.deletedAt ? [opened] : [])];
  const unique = [...new Map(found.map((item) => [item.id, item])).values()];
  const named = new Set([loaded.list?.id, ...unique.map(({ checklistId }) => checklistId)]);
  const lists = all.filter(({ id }) => named.has(id));
  const whole = lists.find(({ id }) => loaded.list?.whole && id === loaded.list.id);
  const wholeItems = whole && (await packWhole(actor, whole));

  const foundIn = ({ id }: Checklist): Item[] => unique.filter(({ checklistId }) => checklistId === id);
  const items = lists.map((list) => (list === whole && wholeItems) || packItems(list, foundIn(list)));
  const versions = all.map(({ id, version }): [number, number] => [id, version]);
  return { ...loaded, ...packed({ lists: await bareLists(actor, lists, whole), versions }, items) };
}
