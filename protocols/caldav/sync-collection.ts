// RFC 6578.
import type { Calendar } from '@/core/calendars/calendars';
import { type NameChanges, nameChangesSince } from '@/core/calendars/sync';
import { Refusal } from '@/lib/errors';
import { response, statusTag, Unmet } from './answers';
import { describeItems, wishOf } from './describe';
import { calendarPath, encodeName, type DavCall } from './paths';
import { syncToken, versionIn } from './tags';
import { child, type Element, tag } from './xml';

const OVER_LIMIT = tag('d:number-of-matches-within-limits');

/** The version to stop at, to stay within the client's limit. One version's changes cannot be split. */
function lastVersion(body: Element, { version, changed, deleted }: NameChanges, { prunedVersion }: Calendar): number {
  const limit = child(child(body, 'd:limit'), 'd:nresults')?.text.trim();
  if (limit === undefined) return version;
  if (!/^[1-9]\d*$/.test(limit)) throw new Refusal('malformed', 'CalDav.badLimit');
  const versions = [...changed, ...deleted].map((each) => each.version).sort((a, b) => a - b);
  const firstLeftOut = versions[Number(limit)];
  if (firstLeftOut === undefined) return version;
  if (firstLeftOut !== versions[0] && firstLeftOut > prunedVersion) return firstLeftOut - 1;
  throw new Unmet(OVER_LIMIT, 'CalDav.cannotSplit', 'forbidden', 507);
}

export async function* syncCollection({ actor }: DavCall, calendar: Calendar, body: Element): AsyncGenerator<string> {
  const token = child(body, 'd:sync-token')?.text.trim();
  const since = token ? versionIn(token, calendar) : 0;
  const changes = since === undefined ? undefined : await nameChangesSince(actor, calendar.id, since);
  if (!changes) throw new Unmet(tag('d:valid-sync-token'), 'CalDav.badSyncToken');

  const [folder, wish, last] = [calendarPath(actor, calendar.name), wishOf(body), lastVersion(body, changes, calendar)];
  const included = ({ version }: { version: number }): boolean => version <= last;
  for (const { name } of changes.deleted.filter(included)) yield response(folder + encodeName(name), statusTag(404));
  yield* describeItems(actor, calendar, changes.changed.filter(included), wish);
  if (last < changes.version) yield response(folder, statusTag(507) + tag('d:error', OVER_LIMIT));
  yield tag('d:sync-token', syncToken(calendar, last));
}
