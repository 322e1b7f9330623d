import { zoneOf } from '@/core/actor';
import { type Calendar, getCalendar } from '@/core/calendars/calendars';
import { findEntries, listEntries } from '@/core/calendars/resources';
import { Refusal } from '@/lib/errors';
import { multistatus, response, statusTag, Unmet } from './answers';
import { describeItems, wishOf } from './describe';
import { readFilter } from './filter';
import { targetOf, type DavCall } from './paths';
import { syncCollection } from './sync-collection';
import { children, type Element, readXml, tag } from './xml';

async function* multiget({ request, actor }: DavCall, calendar: Calendar, body: Element): AsyncGenerator<string> {
  const wish = wishOf(body);
  const asked = new Set(children(body, 'd:href').map(({ text }) => text.trim()));
  const paths = new Map<string, string>();
  for (const path of asked) {
    const target = targetOf(actor, path, request.url);
    if (target?.kind === 'item' && target.calendar === calendar.name) paths.set(target.name, path);
    else yield response(path, statusTag(404));
  }
  const entries = await findEntries(actor, calendar.id, [...paths.keys()]);
  yield* describeItems(actor, calendar, entries, wish, { paths });
  for (const { name } of entries) paths.delete(name);
  for (const path of paths.values()) yield response(path, statusTag(404));
}

async function* query({ actor, target }: DavCall, calendar: Calendar, body: Element): AsyncGenerator<string> {
  const { mayMatch, matches } = readFilter(body, zoneOf(actor));
  const { id } = calendar;
  const entries = await (target.kind === 'item' ? findEntries(actor, id, [target.name]) : listEntries(actor, id));
  yield* describeItems(actor, calendar, entries.filter(mayMatch), wishOf(body), { matches });
}

export async function report(call: DavCall): Promise<Response> {
  const { request, actor, target } = call;
  const calendar = 'calendar' in target ? await getCalendar(actor, target.calendar) : undefined;
  const body = await readXml(request);
  if (!body) throw new Refusal('malformed', 'CalDav.needsReport');
  if (calendar && body.name === 'cal:calendar-multiget') return multistatus(request, multiget(call, calendar, body));
  if (calendar && body.name === 'cal:calendar-query') return multistatus(request, query(call, calendar, body));
  if (calendar && body.name === 'd:sync-collection' && target.kind === 'calendar') {
    return multistatus(request, syncCollection(call, calendar, body));
  }
  throw new Unmet(tag('d:supported-report'), 'CalDav.unknownReport');
}
