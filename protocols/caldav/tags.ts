import type { Guard } from '@/core/calendars/refusals';
import type { ResourceEntry } from '@/core/calendars/resources';
import type { Checklist } from '@/core/checklists/access';
import type { HttpRequest } from '@/protocols/http';
import { checkPreconditions, type Current } from '@/protocols/preconditions';

export function entityTag({ id, version }: ResourceEntry): string {
  return `"${id}-${version}"`;
}

export function currentOf(entry: ResourceEntry): Current {
  return { matches: (tag) => `"${tag}"` === entityTag(entry) };
}

export function guardOf(request: HttpRequest): Guard {
  return (existing) => void checkPreconditions(request, existing && currentOf(existing));
}

/** With the list's uid, because a name that is deleted and made again is another list. Also the ctag. */
export function syncToken({ uid }: Checklist, version: number): string {
  return `urn:ticklist:sync:${uid}:${version}`;
}

/** Nothing for a token that this list did not give out. */
export function versionIn(token: string, checklist: Checklist): number | undefined {
  const version = Number(/:([1-9]\d{0,9})$/.exec(token)?.[1]);
  return version && token === syncToken(checklist, version) ? version : undefined;
}
