// The sidebar's counts. Kept for each list by version, so that a page counts again only in lists that have changed.
import { type Actor, userIdOf, zoneOf } from '@/core/actor';
import type { Checklist } from '@/core/checklists/access';
import { byVersion } from '@/core/checklists/by-version';
import { listChecklists } from '@/core/checklists/queries';
import { select } from '@/lib/database/sql';
import { addDays } from '@/lib/dates/calendar';
import { dueInstant, today } from '@/lib/dates/due';
import type { CalendarDate } from '@/lib/dates/types';
import {
  type Alike,
  isActive,
  type LabelCount,
  NO_TALLY,
  overviewOf,
  type Tally,
  tallyOf,
} from '@/rules/views/overview';

/** As it stands on `day`. */
export interface DayTally extends Tally {
  day: CalendarDate;
  /** What `today` becomes at midnight. */
  tomorrow: number;
}

type Group = Alike & { dueTomorrow: number };

const remember = byVersion<Group[]>({ name: 'tallies', maxSize: 50_000, sizeOf: (groups) => groups.length });

async function groupsOf({ id }: Checklist, day: CalendarDate, timeZone: string): Promise<Group[]> {
  const [next, third] = [addDays(day, 1), addDays(day, 2)];
  const start = (date: CalendarDate): Date => dueInstant({ date, time: '00:00:00', timeZone });
  const rows = await select<Omit<Group, 'labels'> & { labels: string | null }>`
    SELECT labels, "assigneeId" AS assignee, CAST(count(*) AS INTEGER) AS count,
      CAST(count(CASE WHEN coalesce("dueAt" < ${start(next)}, "dueDate" < ${next}) THEN 1 END) AS INTEGER) AS due,
      CAST(count(CASE WHEN coalesce("dueAt" < ${start(third)}, "dueDate" < ${third}) THEN 1 END) AS INTEGER)
        AS "dueTomorrow"
    FROM checklistitems WHERE "checklistId" = ${id} AND finished = false AND "deletedAt" IS NULL
    GROUP BY labels, "assigneeId" ORDER BY min(id)`;
  return rows.map((row) => ({ ...row, labels: JSON.parse(row.labels ?? '[]') as string[] }));
}

/** By id, for those that are active and have open items. `checklists` are the actor's, just read. */
export async function tallyLists(actor: Actor, checklists: Checklist[]): Promise<Map<number, DayTally>> {
  const timeZone = zoneOf(actor);
  const day = today(timeZone);
  const tallies = new Map<number, DayTally>();
  for (const list of checklists) {
    if (!isActive(list) || list.itemCount === list.finishedCount) continue;
    const groups = await remember(list, () => groupsOf(list, day, timeZone), `${day} ${timeZone}`);
    const tomorrow = groups.reduce((sum, { dueTomorrow }) => sum + dueTomorrow, 0);
    tallies.set(list.id, { ...tallyOf(groups, userIdOf(actor) ?? undefined), day, tomorrow });
  }
  return tallies;
}

export async function listLabels(actor: Actor): Promise<LabelCount[]> {
  const lists = await listChecklists(actor);
  const tallies = await tallyLists(actor, lists);
  return overviewOf(lists.map((list) => ({ ...list, tally: tallies.get(list.id) ?? NO_TALLY }))).labels;
}
