import { type Actor, zoneOf } from '@/core/actor';
import { type Checklist, getChecklist } from '@/core/checklists/access';
import { listChecklists } from '@/core/checklists/queries';
import * as values from '@/core/values';
import { type Prisma, read } from '@/lib/database';
import { addDays, isCalendarDate } from '@/lib/dates/calendar';
import { dayOf, dueInstant, parseDue } from '@/lib/dates/due';
import { invalid, isRefusal } from '@/lib/errors';
import { storable } from '@/lib/time';
import { labelKeys } from '@/rules/fold';
import { FIELDS } from '@/rules/items/fields';
import type { Item } from '@/rules/items/item';
import { safeId } from '@/rules/refs';
import type { ItemFilter } from '@/rules/views/filters';
import { soonestFirst, wordsOf } from '@/rules/views/matching';
import { isActive } from '@/rules/views/overview';
import { IDS_AT_ONCE } from './family';
import { toItem } from './rows';
import { candidatesFor } from './text-index';

export interface ItemPage {
  limit: number;
  /** By default by id, which `afterId` can page through while items come and go. */
  order?: 'id' | 'due' | 'newest';
  afterId?: number;
  offset?: number;
}

const searchWords = values.text(500);

function dueBound(name: 'dueBefore' | 'dueAfter', text: string, zone: string): Prisma.ItemWhereInput {
  const before = name === 'dueBefore';
  const past = before ? 'lt' : 'gt';
  try {
    const bound = parseDue(text, undefined, zone);
    const day = dayOf(bound, zone);
    const midnight = (date: string): Date => storable(dueInstant({ date, time: '00:00:00', timeZone: zone }));
    const edge = before ? { lt: midnight(day) } : { gte: midnight(addDays(day, 1)) };
    const near = addDays(day, before ? 3 : -3);
    return {
      // Implied by the rest, since no zone is two days from another, but this part can use an index.
      dueDate: isCalendarDate(near) ? { [past]: near } : undefined,
      OR: [
        { dueAt: null, dueDate: { [past]: day } },
        { dueAt: bound.time === undefined ? edge : { [past]: storable(dueInstant(bound)) } },
      ],
    };
  } catch (error) {
    throw isRefusal(error) ? invalid(`/${name}`, error.reason) : error;
  }
}

async function scope(actor: Actor, { checklist, activeOnly }: ItemFilter): Promise<Checklist[]> {
  if (checklist !== undefined) return [await getChecklist(actor, checklist)];
  return (await listChecklists(actor)).filter((list) => !activeOnly || isActive(list));
}

function whereOf(actor: Actor, filter: ItemFilter, words: string[]): Prisma.ItemWhereInput {
  const { label, assignee, finished, priority } = filter;
  const bounds = (['dueBefore', 'dueAfter'] as const).flatMap((name) => {
    const text = filter[name];
    return text === undefined ? [] : [dueBound(name, text, zoneOf(actor))];
  });
  return {
    deletedAt: null,
    finished,
    priority,
    assigneeId: assignee === undefined ? undefined : safeId(actor.kind === 'link' ? 0 : assignee),
    labelKeys: label === undefined ? undefined : { contains: labelKeys([label.trim()]) },
    AND: [...words.map((word) => ({ searchText: { contains: word } })), ...bounds],
  };
}

type Load = (where: Prisma.ItemWhereInput, take: number, skip?: number) => Promise<Item[]>;

/** The first `count` matches among ids that are in the order wanted, a few more at each try. */
async function firstAmong(ids: Int32Array, count: number, load: Load): Promise<Item[]> {
  const found: Item[] = [];
  for (let at = 0, size = count; at < ids.length && found.length < count; at += size, size *= 4) {
    size = Math.min(size, IDS_AT_ONCE);
    found.push(...(await load({ id: { in: [...ids.subarray(at, at + size)] } }, count - found.length)));
  }
  return found;
}

/**
 * The ids of the first `take`, soonest first. No database can say on which day an instant falls for the reader, so those
 * with a time and those without are sorted apart, and then merged.
 */
async function soonest(where: Prisma.ItemWhereInput, take: number, zone: string): Promise<number[]> {
  const select = { id: true, priority: true, dueDate: true, dueTime: true, dueZone: true, dueLater: true };
  const last = { sort: 'asc', nulls: 'last' } as const;
  const halves = [
    { dueAt: { not: null }, by: { dueAt: 'asc' } },
    { dueAt: null, by: { dueDate: last } },
  ] as const;
  const sorted = halves.map(({ dueAt, by }) =>
    read((db) =>
      db.item.findMany({
        where: { AND: [where, { dueAt }] },
        orderBy: [by, { priority: last }, { id: 'asc' }],
        select,
        take,
      }),
    ),
  );
  const rows = soonestFirst((await Promise.all(sorted)).flat(), zone, (row) => ({
    ...row,
    due: FIELDS.due.fromColumns(row),
  }));
  return rows.slice(0, take).map(({ id }) => id);
}

export async function findItems(
  actor: Actor,
  filter: ItemFilter,
  { limit, order = 'id', afterId = 0, offset = 0 }: ItemPage,
): Promise<{ items: Item[]; more: boolean }> {
  const { q, label, priority } = filter;
  values.check({ q: [searchWords, q], label: [values.label, label], priority: [values.fields.priority, priority] });
  const words = wordsOf(q);
  const matching = whereOf(actor, filter, words);
  const lists = await scope(actor, filter);
  const load: Load = async (where, take, skip) => {
    const query = {
      where: { ...matching, ...where },
      orderBy: { id: order === 'newest' ? 'desc' : 'asc' } as const,
      take,
      skip,
    };
    return (await read((db) => db.item.findMany({ ...query, omit: { searchText: true } }))).map((row) =>
      toItem(actor, row),
    );
  };

  const checklistId = { in: lists.map(({ id }) => id) };
  if (order === 'due') {
    const ids = (await soonest({ ...matching, checklistId }, offset + limit + 1, zoneOf(actor))).slice(offset);
    const byId = new Map((await load({ id: { in: ids } }, ids.length)).map((item) => [item.id, item]));
    const items = ids.slice(0, limit).flatMap((id) => byId.get(id) ?? []);
    return { items: items.filter((item) => checklistId.in.includes(item.checklistId)), more: ids.length > limit };
  }

  const [longest] = words.toSorted((a, b) => b.length - a.length);
  const candidates = longest ? (await candidatesFor(lists, longest))?.filter((id) => id > afterId) : undefined;
  const items = candidates
    ? await firstAmong(order === 'id' ? candidates : candidates.reverse(), offset + limit + 1, (where, take) =>
        // Negated, so that the planner goes by the ids and not through each list.
        load({ ...where, NOT: { checklistId: { notIn: checklistId.in } } }, take),
      ).then((found) => found.slice(offset))
    : await load({ checklistId, id: afterId ? { gt: safeId(afterId) } : undefined }, limit + 1, offset);
  return { items: items.slice(0, limit), more: items.length > limit };
}
