import type { UserActor } from '@/core/actor';
import type { Calendar } from '@/core/calendars/calendars';
import type { ResourceEntry, TodoResource } from '@/core/calendars/resources';
import { sortOrderOf } from '@/core/calendars/sort-order';
import { LIMITS } from '@/lib/limits';
import { homePath, principalPath } from './paths';
import { entityTag, syncToken } from './tags';
import { escapeXml, href, tag } from './xml';

/** Each property's content, as XML. */
export type Properties = Record<string, string | undefined>;

export const ITEM_TYPE = 'text/calendar; charset=utf-8; component=VTODO';
const REPORTS = ['cal:calendar-multiget', 'cal:calendar-query', 'd:sync-collection'];
export const COLLATIONS = ['i;ascii-casemap', 'i;octet', 'i;unicode-casemap'];

/** The properties that an `Entry` is not enough for. */
export const OF_CONTENT = ['cal:calendar-data', 'd:getcontentlength', 'd:getlastmodified'];

const COLLECTION = tag('d:collection');

function common(actor: UserActor, ...writing: string[]): Properties {
  const privileges = ['read', 'read-current-user-privilege-set', ...(actor.readOnly ? [] : writing)];
  return {
    'd:current-user-principal': href(principalPath(actor)),
    'd:current-user-privilege-set': privileges.map((name) => tag('d:privilege', tag(`d:${name}`))).join(''),
    'd:supported-report-set': '',
  };
}

/** Also what leads on to the lists, for clients that ask the first address they are given. */
export function rootProperties(actor: UserActor): Properties {
  return { ...common(actor), 'd:resourcetype': COLLECTION, 'cal:calendar-home-set': href(homePath(actor)) };
}

export function principalProperties(actor: UserActor): Properties {
  return {
    ...rootProperties(actor),
    'd:resourcetype': COLLECTION + tag('d:principal'),
    'd:displayname': escapeXml(actor.userName),
    'd:principal-URL': href(principalPath(actor)),
    'cal:calendar-user-address-set': href(principalPath(actor)),
  };
}

export function homeProperties(actor: UserActor): Properties {
  return {
    ...common(actor, ...(actor.onlyChecklistId === null ? ['bind', 'unbind'] : [])),
    'd:resourcetype': COLLECTION,
    'd:displayname': 'Ticklist',
    'd:owner': href(principalPath(actor)),
  };
}

export function calendarProperties(actor: UserActor, calendar: Calendar): Properties {
  const writing = calendar.role === 'viewer' ? [] : ['write', 'write-properties', 'write-content', 'bind', 'unbind'];
  const token = syncToken(calendar, calendar.version);
  return {
    ...common(actor, ...writing),
    'd:resourcetype': COLLECTION + tag('cal:calendar'),
    'd:displayname': escapeXml(calendar.title),
    // Shared lists too: each is in this person's own home, and the privileges say what they may do.
    'd:owner': href(principalPath(actor)),
    'd:getlastmodified': calendar.updatedAt.toUTCString(),
    'd:supported-report-set': REPORTS.map((name) => tag('d:supported-report', tag('d:report', tag(name)))).join(''),
    'd:sync-token': token,
    'cs:getctag': token,
    'cal:supported-calendar-component-set': '<cal:comp name="VTODO"/>',
    'cal:supported-calendar-data': '<cal:calendar-data content-type="text/calendar" version="2.0"/>',
    'cal:supported-collation-set': COLLATIONS.map((name) => tag('cal:supported-collation', name)).join(''),
    'cal:max-resource-size': String(LIMITS.bodyBytes),
    'ical:calendar-color': calendar.color ? `${calendar.color.toUpperCase()}FF` : undefined,
    'ical:calendar-order': String(sortOrderOf(calendar.position)),
  };
}

/** Works out once what a list's items have in common. */
export function itemProperties(
  actor: UserActor,
  { role }: Calendar,
): (entry: ResourceEntry | TodoResource) => Properties {
  const shared = common(actor, ...(role === 'viewer' ? [] : ['write', 'write-content']));
  return (entry) => ({
    ...shared,
    'd:resourcetype': '',
    'd:getetag': entityTag(entry),
    'd:getcontenttype': ITEM_TYPE,
    ...('text' in entry && {
      'd:getcontentlength': String(Buffer.byteLength(entry.text)),
      'd:getlastmodified': entry.item.updatedAt.toUTCString(),
      'cal:calendar-data': escapeXml(entry.text),
    }),
  });
}
