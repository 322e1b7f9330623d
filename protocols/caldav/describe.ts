import type { UserActor } from '@/core/actor';
import type { Calendar } from '@/core/calendars/calendars';
import { type ResourceEntry, readResources, type TodoResource } from '@/core/calendars/resources';
import { Refusal } from '@/lib/errors';
import { msg } from '@/lib/messages';
import { propstat, response } from './answers';
import { calendarPath, encodeName } from './paths';
import { itemProperties, OF_CONTENT, type Properties } from './properties';
import { child, type Element, tag } from './xml';

/** Several times what Apple's apps ask for. Each is repeated for every item of a list. */
const MOST_PROPERTIES = 200;

/** RFC 4918 keeps `allprop` to its own properties, and those that clients may set. */
const IN_ALLPROP = /^(d:(resourcetype|displayname|get\w+)|ical:.+|cs:getctag)$/;

/** Which properties a PROPFIND or REPORT asks for. */
export interface Wish {
  kind: 'prop' | 'allprop' | 'propname';
  names: string[];
}

export function wishOf(body: Element | undefined): Wish {
  const listed = child(body, 'd:prop') ?? child(body, 'd:include');
  const names = [...new Set(listed?.children.map(({ name }) => name))];
  if (names.length > MOST_PROPERTIES)
    throw new Refusal('malformed', msg('CalDav.tooManyProperties', { max: MOST_PROPERTIES }));
  return { kind: listed?.name === 'd:prop' ? 'prop' : child(body, 'd:propname') ? 'propname' : 'allprop', names };
}

export function describe(path: string, properties: Properties, { kind, names }: Wish): string {
  const has = (name: string): boolean => properties[name] !== undefined;
  if (kind === 'propname')
    return response(
      path,
      propstat(
        200,
        Object.keys(properties)
          .filter(has)
          .map((name) => tag(name)),
      ),
    );
  const usual = kind === 'allprop' ? Object.keys(properties).filter((name) => IN_ALLPROP.test(name)) : [];
  const found = [...new Set([...usual, ...names])].filter(has).map((name) => tag(name, properties[name]));
  const missing = names.filter((name) => !has(name)).map((name) => tag(name));
  return response(path, propstat(200, found) + propstat(404, missing) || propstat(200, ['']));
}

interface Choice {
  /** Leaves out the items that it does not hold for. */
  matches?: (resource: TodoResource) => boolean;
  /** For answering with the client's own spelling of an address. */
  paths?: Map<string, string>;
}

/** Reads the items' content only if the answer needs it. */
export async function* describeItems(
  actor: UserActor,
  calendar: Calendar,
  entries: ResourceEntry[],
  wish: Wish,
  { matches, paths }: Choice = {},
): AsyncGenerator<string, undefined, undefined> {
  const [folder, propertiesOf] = [calendarPath(actor, calendar.name), itemProperties(actor, calendar)];
  const one = (entry: ResourceEntry): string =>
    describe(paths?.get(entry.name) ?? folder + encodeName(entry.name), propertiesOf(entry), wish);
  if (!matches && wish.kind === 'prop' && !wish.names.some((name) => OF_CONTENT.includes(name))) {
    for (const entry of entries) yield one(entry);
    return;
  }
  for await (const resource of readResources(actor, calendar.id, entries)) {
    yield !matches || matches(resource) ? one(resource) : '';
  }
}
