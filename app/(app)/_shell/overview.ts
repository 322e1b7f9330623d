import { cache } from 'react';
import { orNotFound, signedIn } from '@/app/_lib/actor';
import { currentLists } from '@/app/_lib/lists';
import type { SidebarList, SidebarOverview } from '@/components/shell/sidebar';
import type { Checklist } from '@/core/checklists/access';
import { getOverview, type Overview } from '@/core/checklists/overview';

/** Loaded once for a request, though both the sidebar and the page may ask. */
export const currentOverview = cache(async () => {
  const actor = await signedIn();
  return orNotFound(getOverview(actor, await currentLists(actor)));
});

function inBrief({ id, version, finishedCount, itemCount, title, color, role }: Checklist): SidebarList {
  return { id, version, finishedCount, itemCount, title, color, role };
}

/** Only what the sidebar shows, since it is sent with every page. */
export function sidebarOf({ inbox, shelves, ...tally }: Overview): SidebarOverview {
  const active = shelves.active.map(inBrief);
  return { ...tally, inbox: inbox && inBrief(inbox), shelves: { active, templates: [], archived: [] } };
}
