import { type Actor, zoneOf } from '@/core/actor';
import { getChecklist } from '@/core/checklists/access';
import type { Checklist } from '@/core/checklists/checklist';
import { isActive, listChecklists } from '@/core/checklists/queries';
import { type Ref, safeId } from '@/rules/refs';
import * as values from '@/core/values';
import { type Prisma, read } from '@/lib/database';
import { addDays, isCalendarDate } from '@/lib/dates/calendar';
import { dayOf, dueInstant, parseDue } from '@/lib/dates/due';
import { invalid, isRefusal } from '@/lib/errors';
import { storable } from '@/lib/time';
import { IDS_AT_ONCE } from './family';
import { fold, labelKeys } from '@/rules/fold';
import type { Item } from '@/rules/items/item';
import { toItem } from './rows';
import { candidatesFor } from './text-index';

export interface ItemFilter {
  checklist?: Ref;
  /** Leaves out archived lists and templates. */
  activeOnly?: boolean;
  finished?: boolean;
  /** Words that must all be in the text or the notes. */
  q?: string;
  label?: string;
  assignee?: number;
  priority?: number;
  /** A day in the actor's zone, or an instant. Neither bound is included. */
  dueBefore?: string;
  dueAfter?: string;
}

export interface ItemPage {
  limit: number;
  /** By default by id, which `afterId` can page through while items come and go. */
  order?: 'id' | 'due' | 'newest';
  afterId?: number;
  offset?: number;
}

const searchWords = values.text(500);

const ORDERS: Record<NonNullable<ItemPage['order']>, Prisma.ItemOrderByWithRelationInput[]> = {
  id: [{ id: 'asc' }],
  newest: [{ id: 'desc' }],
  due: [{ dueDate: { sort: 'asc', nulls: 'last' } }, { dueAt: { sort: 'asc', nulls: 'last' } }, { id: 'asc' }],
};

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
    throw isRefusal(error) ? invalid(`/${name}`, error.message) : error;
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

export async function findItems(
  actor: Actor,
  filter: ItemFilter,
  { limit, order = 'id', afterId = 0, offset = 0 }: ItemPage,
): Promise<{ items: Item[]; more: boolean }> {
  const { q, label, priority } = filter;
  values.check({ q: [searchWords, q], label: [values.label, label], priority: [values.fields.priority, priority] });
  const words = fold(q ?? '').match(/\S+/g) ?? [];
  const matching = whereOf(actor, filter, words);
  const lists = await scope(actor, filter);
  const load: Load = async (where, take, skip) => {
    const query = { where: { ...matching, ...where }, orderBy: ORDERS[order], take, skip };
    return (await read((db) => db.item.findMany({ ...query, omit: { searchText: true } }))).map((row) =>
      toItem(actor, row),
    );
  };

  const [longest] = words.toSorted((a, b) => b.length - a.length);
  const candidates =
    longest && order !== 'due' ? (await candidatesFor(lists, longest))?.filter((id) => id > afterId) : undefined;
  const checklistId = { in: lists.map(({ id }) => id) };
  const items = candidates
    ? await firstAmong(order === 'id' ? candidates : candidates.reverse(), offset + limit + 1, (where, take) =>
        // Negated, so that the planner goes by the ids and not through each list.
        load({ ...where, NOT: { checklistId: { notIn: checklistId.in } } }, take),
      ).then((found) => found.slice(offset))
    : await load({ checklistId, id: afterId ? { gt: safeId(afterId) } : undefined }, limit + 1, offset);
  return { items: items.slice(0, limit), more: items.length > limit };
}
