import { cache } from 'react';
import type { Actor } from '@/core/actor';
import { listChecklists } from '@/core/checklists/queries';
import { peopleByChecklist } from '@/core/sharing/people';

// Each is loaded once for a request, though both the layout and the page ask.
export const currentLists = cache((actor: Actor) => listChecklists(actor));
export const currentPeople = cache(peopleByChecklist);
