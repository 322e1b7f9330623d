import { spendRequest } from '@/core/accounts/rate-limit';
import { type Actor, zoneOf } from '@/core/actor';
import { actorForFeed, feedItems, feedLists } from '@/core/calendars/feeds';
import { remainingRepeat } from '@/core/calendars/resources';
import type { Checklist } from '@/core/checklists/access';
import { breathe } from '@/formats/breathe';
import { fold, property, writeProperty } from '@/formats/ical/content';
import { IN_EVENT } from '@/formats/ical/fields';
import { writeInstant } from '@/formats/ical/values';
import { CALENDAR_END, calendarStart, ZonesInUse } from '@/formats/ical/write-todo';
import { addressOf, publicOrigin } from '@/lib/caller';
import { today } from '@/lib/dates/due';
import type { Due } from '@/lib/dates/types';
import { Refusal } from '@/lib/errors';
import { sha256 } from '@/lib/secrets';
import type { HttpRequest } from '@/protocols/http';
import { checkPreconditions } from '@/protocols/preconditions';
import { STATUSES } from '@/protocols/rest/pipeline/problem';
import { withoutBlanks } from '@/rules/items/fields';
import type { Item } from '@/rules/items/item';
import { answer, emptyAnswer, textAnswer } from './answers';
import { answering } from './door';

const REFRESH = ['REFRESH-INTERVAL;VALUE=DURATION:PT1H', 'X-PUBLISHED-TTL:PT1H'];

/** An item as an event, for calendar services that show no tasks. It does not make its owner look busy. */
function writeEvent(item: Item, due: Due, listTitle: string, listUrl: string): string {
  const fields = { ...withoutBlanks(item), due, repeat: remainingRepeat(item) };
  const properties = [
    property('UID', `${item.uid}@ticklist`),
    property('DTSTAMP', writeInstant(item.updatedAt)),
    property('LAST-MODIFIED', writeInstant(item.updatedAt)),
    ...Object.values(IN_EVENT).flatMap((write) => write?.(fields, `${listTitle}: ${listUrl}`) ?? []),
    property('URL', listUrl),
    property('TRANSP', 'TRANSPARENT'),
  ];
  return fold('BEGIN:VEVENT') + properties.map(writeProperty).join('') + fold('END:VEVENT');
}

async function writeFeed(actor: Actor, lists: Checklist[], day: string, origin: string): Promise<string> {
  const titles = new Map(lists.map(({ id, title }) => [id, title]));
  const zones = new ZonesInUse();
  let events = '';
  for (const item of await feedItems(actor, day)) {
    const { due, checklistId } = item;
    if (due)
      events += zones.note(writeEvent(item, due, titles.get(checklistId) ?? '', `${origin}/lists/${checklistId}`));
    await breathe();
  }
  const name = (actor.onlyChecklistId !== null && lists[0]?.title) || 'Ticklist';
  return calendarStart(name) + REFRESH.map(fold).join('') + zones.write().join('') + events + CALENDAR_END;
}

async function feed(request: HttpRequest): Promise<Response> {
  const { method, headers, url } = request;
  if (method !== 'GET' && method !== 'HEAD') return emptyAnswer(405, { allow: 'GET, HEAD' });
  spendRequest({ kind: 'address', address: addressOf(headers) });
  const actor = await actorForFeed(/^\/feeds\/([\w-]+)\.ics$/.exec(new URL(url).pathname)?.[1] ?? '');
  if (!actor) throw new Refusal('not-found', 'Feeds.revoked');

  const [lists, day, origin] = [await feedLists(actor), today(zoneOf(actor)), publicOrigin(headers)];
  const tag = sha256(JSON.stringify([day, origin, lists.map(({ id, version }) => [id, version])]));
  const more = { etag: `"${tag}"`, 'x-robots-tag': 'noindex' };
  if (checkPreconditions(request, { matches: (given) => given === tag })) return emptyAnswer(304, more);
  return answer(200, 'text/calendar; charset=utf-8', await writeFeed(actor, lists, day, origin), more);
}

/** /feeds/SECRET.ics, where the secret is the only credential. */
export function serveFeed(request: HttpRequest): Promise<Response> {
  return answering(
    request,
    () => feed(request),
    ({ code, message }) => textAnswer(STATUSES[code], message),
  );
}
