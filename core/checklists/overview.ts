import { type Actor, requireAccount } from '@/core/actor';
import { type Tally, tally } from '@/core/items/tallies';
import type { Checklist } from './access';

export type Shelf = 'active' | 'templates' | 'archived';

export interface Overview extends Tally {
  inbox: Checklist | undefined;
  /** Every other list, in the actor's order. */
  shelves: Record<Shelf, Checklist[]>;
}

export function shelfOf({ archived, template }: Checklist): Shelf {
  if (archived) return 'archived';
  return template ? 'templates' : 'active';
}

/** `lists` are all of the actor's, just read. */
export async function getOverview(actor: Actor, lists: Checklist[]): Promise<Overview> {
  requireAccount(actor, 'read');
  const shelves: Overview['shelves'] = { active: [], templates: [], archived: [] };
  for (const list of lists) if (!list.inbox) shelves[shelfOf(list)].push(list);
  return { inbox: lists.find(({ inbox }) => inbox), shelves, ...(await tally(actor, lists)) };
}
