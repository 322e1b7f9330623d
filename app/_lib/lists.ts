// Each is loaded once for a request, though the sidebar, a list's header and the page's items may all ask.
import { cache } from 'react';
import type { Actor } from '@/core/actor';
import { listChecklists } from '@/core/checklists/queries';
import { peopleByChecklist } from '@/core/sharing/people';

export const currentLists = cache((actor: Actor) => listChecklists(actor));
export const currentPeople = cache(peopleByChecklist);

/** The names of a list's other members. */
export async function companionsIn(actor: Actor): Promise<(checklistId: number) => string[]> {
  const people = await currentPeople(actor);
  return (id) => (people.get(id) ?? []).slice(1).map(({ userName }) => userName);
}
