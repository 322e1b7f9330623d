// The sidebar's counts. Kept for each list by version, so that a page counts again only in lists that have changed.
import { type Actor, userIdOf, zoneOf } from '@/core/actor';
import { byVersion } from '@/core/checklists/by-version';
import type { Checklist } from '@/core/checklists/access';
import { isActive } from '@/rules/views/filters';
import { listChecklists } from '@/core/checklists/queries';
import { select } from '@/lib/database/sql';
import { addDays } from '@/lib/dates/calendar';
import { dueInstant, today } from '@/lib/dates/due';
import { fold } from '@/rules/fold';

export interface LabelCount {
  name: string;
  count: number;
}

/** Of open items in active lists. */
export interface Tally {
  /** By name. */
  labels: LabelCount[];
  /** Due today or overdue. */
  today: number;
  assigned: number;
}

/** Open items that have the same labels and assignee. */
interface Group {
  labels: string | null;
  assigneeId: number | null;
  count: number;
  due: number;
}

const remember = byVersion<Group[]>({ name: 'tallies', maxSize: 50_000, sizeOf: (groups) => groups.length });

function groupsOf({ id }: Checklist, tomorrow: string, midnight: Date): Promise<Group[]> {
  return select<Group>`
    SELECT labels, "assigneeId", CAST(count(*) AS INTEGER) AS count,
      CAST(count(CASE WHEN coalesce("dueAt" < ${midnight}, "dueDate" < ${tomorrow}) THEN 1 END) AS INTEGER) AS due
    FROM checklistitems WHERE "checklistId" = ${id} AND finished = false AND "deletedAt" IS NULL
    GROUP BY labels, "assigneeId" ORDER BY min(id)`;
}

/** `checklists` are the actor's, just read. */
export async function tally(actor: Actor, checklists: Checklist[]): Promise<Tally> {
  const timeZone = zoneOf(actor);
  const tomorrow = addDays(today(timeZone), 1);
  const midnight = dueInstant({ date: tomorrow, time: '00:00:00', timeZone });
  const labels = new Map<string, LabelCount>();
  const totals = { today: 0, assigned: 0 };
  for (const list of checklists.filter((one) => isActive(one) && one.itemCount > one.finishedCount)) {
    for (const group of await remember(list, () => groupsOf(list, tomorrow, midnight), `${tomorrow} ${timeZone}`)) {
      totals.today += group.due;
      if (group.assigneeId !== null && group.assigneeId === userIdOf(actor)) totals.assigned += group.count;
      for (const name of JSON.parse(group.labels ?? '[]') as string[]) {
        const key = fold(name);
        const known = labels.get(key) ?? { name, count: 0 };
        labels.set(key, { name: known.name, count: known.count + group.count });
      }
    }
  }
  return { ...totals, labels: [...labels.values()].sort((a, b) => a.name.localeCompare(b.name)) };
}

export async function listLabels(actor: Actor): Promise<LabelCount[]> {
  return (await tally(actor, await listChecklists(actor))).labels;
}
