import type { ReactNode } from 'react';
import { currentLists, currentPeople } from '@/app/_lib/lists';
import { FormsProvider } from '@/components/items/forms';
import { StoreProvider } from '@/components/store/provider';
import type { Account, PackedSeed } from '@/components/store/types';
import { type Actor, zoneOf } from '@/core/actor';
import type { Checklist } from '@/core/checklists/checklist';
import { visibleItem } from '@/core/items/access';
import type { Item } from '@/core/items/item';
import { parseRef } from '@/core/refs';
import { encodeHeader, headerView, itemViews } from '@/protocols/rest/codecs/checklist';
import { encodeItem } from '@/protocols/rest/codecs/item';
import { act, add } from './actions';

export type Query = Record<string, string | string[] | undefined>;

export interface Loaded {
  items: Item[];
  /** The list whose items are all here. */
  wholeId?: number;
}

function encode(lists: Checklist[], { items, wholeId }: Loaded, people: Map<number, unknown>): PackedSeed {
  const seed = lists.map((list) => ({
    header: encodeHeader(headerView(list, true)),
    members: people.get(list.id) ?? [],
    items: itemViews(
      list,
      items.filter(({ checklistId }) => checklistId === list.id),
      true,
    ).map(encodeItem),
    whole: list.id === wholeId,
  }));
  return { json: JSON.stringify(seed) };
}

export interface Seeded {
  seed: PackedSeed;
  renderedAt: number;
}

/** The lists are read first, so that no item is older than the version that its list claims. */
export async function loadSeed<T extends Loaded>(
  actor: Actor,
  query: Query,
  load: () => Promise<T>,
): Promise<T & Seeded> {
  const [lists, people] = await Promise.all([currentLists(actor), currentPeople(actor)]);
  const loaded = await load();
  const opened = typeof query.item === 'string' ? (await visibleItem(actor, parseRef(query.item)))?.item : undefined;
  const items = [...loaded.items, ...(opened && !opened.deletedAt ? [opened] : [])];
  const unique = [...new Map(items.map((item) => [item.id, item])).values()];
  return { ...loaded, seed: encode(lists, { ...loaded, items: unique }, people), renderedAt: Date.now() };
}

export function accountOf(actor: Actor, secret?: string): Account {
  if (actor.kind === 'link') return { secret };
  return { userId: actor.userId, timeZone: zoneOf(actor), locale: actor.locale ?? 'en' };
}

interface Props {
  actor: Actor;
  /** A share link's. */
  secret?: string;
  loaded: Seeded;
  children: ReactNode;
}

/** Hands a page's items to the browser's store, and its forms their actions. */
export function WithItems({ actor, secret, loaded: { seed, renderedAt }, children }: Props): ReactNode {
  return (
    <StoreProvider account={accountOf(actor, secret)} seed={seed} renderedAt={renderedAt}>
      <FormsProvider add={add} act={act}>
        {children}
      </FormsProvider>
    </StoreProvider>
  );
}
