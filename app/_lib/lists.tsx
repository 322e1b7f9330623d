import { cache, type ReactNode } from 'react';
import { Redrawn } from '@/components/live/redrawn';
import type { Actor } from '@/core/actor';
import { listChecklists } from '@/core/checklists/queries';
import { markOf } from '@/core/live/mark';
import { peopleByChecklist } from '@/core/sharing/people';
import { signedIn } from './actor';
import { redraw } from './redraw';

// Each is loaded once for a request, though both the layout and the page ask.
export const currentLists = cache((actor: Actor) => listChecklists(actor));
export const currentPeople = cache(peopleByChecklist);

/** For a page that shows more of the lists than the store holds: the server draws it again when any of them changes. */
export async function FollowsLists(): Promise<ReactNode> {
  const lists = await currentLists(await signedIn());
  return <Redrawn mark={markOf(new Map(lists.map(({ id, version }) => [id, version])))} redraw={redraw} />;
}
