import { getCalendar, listCalendars } from '@/core/calendars/calendars';
import { findEntries, listEntries } from '@/core/calendars/resources';
import { Refusal } from '@/lib/errors';
import { noSuchItem } from '@/rules/operations/finding';
import { multistatus, Unmet } from './answers';
import { describe, describeItems, type Wish, wishOf } from './describe';
import { calendarPath, homePath, principalPath, type DavCall } from './paths';
import { calendarProperties, homeProperties, principalProperties, rootProperties } from './properties';
import { readXml, tag } from './xml';

/** Whether to describe the members too. With no Depth we give one level, which is what such clients are after. */
function goesDeeper({ request, target }: DavCall): boolean {
  const depth = request.headers.get('depth')?.toLowerCase() ?? '1';
  if (!['0', '1', 'infinity'].includes(depth)) throw new Refusal('malformed', 'CalDav.badDepth');
  if (depth === 'infinity' && (target.kind === 'root' || target.kind === 'home')) {
    throw new Unmet(tag('d:propfind-finite-depth'), 'CalDav.infiniteDepth');
  }
  return depth !== '0';
}

async function* found(
  { request, actor, target }: DavCall,
  wish: Wish,
  deeper: boolean,
): AsyncGenerator<string, undefined, undefined> {
  switch (target.kind) {
    case 'root':
      return yield describe(new URL(request.url).pathname, rootProperties(actor), wish);
    case 'principal':
      return yield describe(principalPath(actor), principalProperties(actor), wish);
    case 'home':
      yield describe(homePath(actor), homeProperties(actor), wish);
      for (const calendar of deeper ? await listCalendars(actor) : []) {
        yield describe(calendarPath(actor, calendar.name), calendarProperties(actor, calendar), wish);
      }
      return;
    case 'calendar': {
      // The list before its items, so that its ctag is never newer than they are.
      const calendar = await getCalendar(actor, target.calendar);
      yield describe(calendarPath(actor, calendar.name), calendarProperties(actor, calendar), wish);
      return yield* describeItems(actor, calendar, deeper ? await listEntries(actor, calendar.id) : [], wish);
    }
    case 'item': {
      const calendar = await getCalendar(actor, target.calendar);
      const entries = await findEntries(actor, calendar.id, [target.name]);
      if (entries.length === 0) throw noSuchItem();
      return yield* describeItems(actor, calendar, entries, wish);
    }
  }
}

export async function propfind(call: DavCall): Promise<Response> {
  const wish = wishOf(await readXml(call.request, 'd:propfind'));
  return multistatus(call.request, found(call, wish, goesDeeper(call)));
}
