import type { SidebarList, SidebarOverview } from '@/components/shell/sidebar';
import type { HeldItem, HeldList, HeldLists } from '@/sync/types';
import { assignedTo, dueBy, type ItemFilter } from '@/rules/views/filters';
import { matching } from '@/components/views/matching';
import { countsOf } from '@/components/views/plain-header';
import { fold } from '@/rules/fold';
import { today } from '@/lib/dates/due';

function summaryOf(list: HeldList): SidebarList {
  const { checklistId: id, title, color = null, meta } = list.header;
  const { done, total } = countsOf(list);
  return { id, title, color, role: meta.role, version: meta.version, finishedCount: done, itemCount: total };
}

function labelsOf(items: HeldItem[]): SidebarOverview['labels'] {
  const labels = new Map<string, { name: string; count: number }>();
  for (const name of items.flatMap((item) => item.labels ?? [])) {
    const label = labels.get(fold(name)) ?? { name, count: 0 };
    labels.set(fold(name), { ...label, count: label.count + 1 });
  }
  return [...labels.values()].sort((a, b) => a.name.localeCompare(b.name));
}

/** What the server's `getOverview` would give, from the lists that the browser holds. */
export function overviewOf(lists: HeldLists, userId: number, timeZone: string, now: Date): SidebarOverview {
  const find = (filter: ItemFilter): HeldItem[] => matching(lists, filter, timeZone, new Map());
  const all = [...lists.values()].sort((a, b) => (a.header.meta.position < b.header.meta.position ? -1 : 1));
  const shelves: SidebarOverview['shelves'] = { active: [], templates: [], archived: [] };
  let inbox;
  for (const list of all) {
    const { archived, template, meta } = list.header;
    if (meta.inbox) inbox = summaryOf(list);
    else shelves[archived ? 'archived' : template ? 'templates' : 'active'].push(summaryOf(list));
  }
  return {
    inbox,
    shelves,
    labels: labelsOf(find({ activeOnly: true, finished: false })),
    today: find(dueBy(today(timeZone, now))).length,
    assigned: find(assignedTo(userId)).length,
  };
}
