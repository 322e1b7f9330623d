import { orNotFound } from '@/app/_lib/actor';
import { currentLists, currentPeople } from '@/app/_lib/lists';
import type { PackedLists } from '@/sync/types';
import type { Actor } from '@/core/actor';
import { byVersion } from '@/core/checklists/by-version';
import type { Checklist } from '@/core/checklists/access';
import { getChecklistWithItems } from '@/core/items/contents';
import { visibleItem } from '@/core/items/access';
import type { Item } from '@/rules/items/item';
import { parseRef } from '@/rules/refs';
import { encodeHeader, headerView, itemViews } from '@/protocols/rest/codecs/checklist';
import { encodeItem } from '@/protocols/rest/codecs/item';

export type Query = Record<string, string | string[] | undefined>;

interface Loaded {
  items: Item[];
  /** A list to send with all of its items. */
  wholeId?: number;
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

/** The lists are read first, so that no item is older than the version that its list claims. */
export async function loadPage<T extends Loaded>(
  actor: Actor,
  query: Query,
  load: () => Promise<T>,
): Promise<T & PageLoad> {
  const [lists, people] = await Promise.all([currentLists(actor), currentPeople(actor)]);
  const loaded = await load();
  const opened = typeof query.item === 'string' ? (await visibleItem(actor, parseRef(query.item)))?.item : undefined;
  const found = [...loaded.items, ...(opened && !opened.deletedAt ? [opened] : [])];
  const unique = [...new Map(found.map((item) => [item.id, item])).values()];
  const whole = lists.find(({ id }) => id === loaded.wholeId);
  const wholeItems = whole && (await packWhole(actor, whole));

  const bare = lists.map((list) => ({
    header: encodeHeader(headerView(list, true)),
    members: people.get(list.id) ?? [],
    whole: list === whole,
  }));
  const foundIn = ({ id }: Checklist): Item[] => unique.filter(({ checklistId }) => checklistId === id);
  const items = lists.map((list) => (list === whole && wholeItems) || packItems(list, foundIn(list)));
  return { ...loaded, seed: { lists: JSON.stringify(bare), items }, renderedAt: Date.now() };
}
