import type { UserActor } from '@/core/actor';
import { nameKey } from '@/core/user-names';
import type { HttpRequest } from '@/protocols/http';

const LONGEST_NAME = 255;

export const ROOT_PATH = '/dav/';

export type DavTarget =
  | { kind: 'root' | 'principal' | 'home' }
  | { kind: 'calendar'; calendar: string }
  | { kind: 'item'; calendar: string; name: string };

/** Clients make names from UIDs, and some compare them as they wrote them, with a bare `@`. */
export function encodeName(name: string): string {
  return encodeURIComponent(name).replaceAll('%40', '@');
}

export function principalPath({ userName }: UserActor): string {
  return `${ROOT_PATH}principals/${encodeName(userName)}/`;
}

export function homePath({ userName }: UserActor): string {
  return `${ROOT_PATH}calendars/${encodeName(userName)}/`;
}

export function calendarPath(actor: UserActor, name: string): string {
  return `${homePath(actor)}${encodeName(name)}/`;
}

/** The decoded parts of a path or URL, whose host does not matter: behind a proxy it is not ours to know. */
function segmentsOf(address: string, base: string): string[] | undefined {
  try {
    const segments = new URL(address, base).pathname.split('/').filter(Boolean).map(decodeURIComponent);
    return segments.some((each) => each.length > LONGEST_NAME || /\p{Cc}/u.test(each)) ? undefined : segments;
  } catch {
    return undefined;
  }
}

/** What an address names for this person. Other people's paths name nothing. */
export function targetOf(actor: UserActor, address: string, base = address): DavTarget | undefined {
  const segments = segmentsOf(address, base);
  if (!segments) return undefined;
  const [dav = 'dav', area, user, calendar, name, ...beyond] = segments;
  if (dav !== 'dav' || beyond.length > 0) return undefined;
  if (area === undefined) return { kind: 'root' };
  if (user === undefined || nameKey(user) !== nameKey(actor.userName)) return undefined;
  if (area === 'principals' && calendar === undefined) return { kind: 'principal' };
  if (area !== 'calendars') return undefined;
  if (calendar === undefined) return { kind: 'home' };
  return name === undefined ? { kind: 'calendar', calendar } : { kind: 'item', calendar, name };
}

/** A signed-in request for one kind of thing. */
export interface DavCall<Kind extends DavTarget['kind'] = DavTarget['kind']> {
  request: HttpRequest;
  actor: UserActor;
  target: DavTarget & { kind: Kind };
}
