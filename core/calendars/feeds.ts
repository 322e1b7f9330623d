import { actorFor } from '@/core/accounts/user-actor';
import { type Actor, requirePerson } from '@/core/actor';
import { type Checklist, getChecklist } from '@/core/checklists/access';
import { listChecklists } from '@/core/checklists/queries';
import { findItems } from '@/core/items/search';
import { lock, read, type Row, write } from '@/lib/database';
import { addDays } from '@/lib/dates/calendar';
import { Refusal } from '@/lib/errors';
import { isSecret, newSecret } from '@/lib/secrets';
import type { Item } from '@/rules/items/item';
import { type Ref, safeId } from '@/rules/refs';

const FEED_PREFIX = 'tlf_';
const MOST_EVENTS = 5000;
const PAST_DAYS = 365;

/** A secret address that a calendar service can subscribe to. */
export interface Feed {
  id: number;
  /** Null for all of the person's lists. */
  checklistId: number | null;
  /** Secret included. */
  path: string;
  createdAt: Date;
}

function toFeed({ id, checklistId, secret, createdAt }: Row.Feed): Feed {
  return { id, checklistId, path: `/feeds/${secret}.ics`, createdAt };
}

export async function listFeeds(actor: Actor): Promise<Feed[]> {
  const { userId } = requirePerson(actor);
  return (await read((db) => db.feed.findMany({ where: { userId }, orderBy: { id: 'asc' } }))).map(toFeed);
}

/** A person has one feed for each list, and one for them all. */
export async function createFeed(actor: Actor, checklist: Ref | null): Promise<Feed> {
  const { userId } = requirePerson(actor);
  return write(async (db) => {
    await lock(`feeds of ${userId}`);
    const scope = { userId, checklistId: checklist === null ? null : (await getChecklist(actor, checklist)).id };
    if (await db.feed.count({ where: scope })) {
      throw new Refusal('conflict', 'Feeds.exists');
    }
    return toFeed(await db.feed.create({ data: { ...scope, secret: newSecret(FEED_PREFIX) } }));
  });
}

export async function revokeFeed(actor: Actor, id: number): Promise<void> {
  const { userId } = requirePerson(actor);
  const { count } = await write((db) => db.feed.deleteMany({ where: { id: safeId(id), userId } }));
  if (count === 0) throw new Refusal('not-found', 'Feeds.noSuch');
}

/** A feed reads as its maker, so it loses a list when they do. */
export async function actorForFeed(secret: string): Promise<Actor | undefined> {
  if (!isSecret(secret, FEED_PREFIX)) return undefined;
  const feed = await read((db) => db.feed.findUnique({ where: { secret }, include: { user: true } }));
  return feed ? actorFor(feed.user, { via: 'token', readOnly: true, onlyChecklistId: feed.checklistId }) : undefined;
}

export function feedLists(actor: Actor): Promise<Checklist[]> {
  return listChecklists(actor, { where: actor.onlyChecklistId === null ? { archived: false, template: false } : {} });
}

/** The open items that have a due date, earliest first. */
export async function feedItems(actor: Actor, today: string): Promise<Item[]> {
  const filter = { finished: false, activeOnly: actor.onlyChecklistId === null, dueAfter: addDays(today, -PAST_DAYS) };
  return (await findItems(actor, filter, { order: 'due', limit: MOST_EVENTS })).items;
}
