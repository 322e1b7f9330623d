import type { UserActor } from '@/core/actor';
import { findCalendar, getCalendar } from '@/core/calendars/calendars';
import { UidConflict } from '@/core/calendars/refusals';
import { deleteResource, moveResource } from '@/core/calendars/remove';
import { findResource } from '@/core/calendars/resources';
import { saveResource } from '@/core/calendars/save';
import { authorize } from '@/core/checklists/access';
import { Refusal } from '@/lib/errors';
import { refusePartialPut } from '@/protocols/body';
import { checkPreconditions } from '@/protocols/preconditions';
import { noSuchItem } from '@/rules/operations/finding';
import { answer, emptyAnswer, Unmet } from './answers';
import { readCalendar, readOneTodo } from './calendar-data';
import { conditionally } from './if-header';
import { calendarPath, encodeName, targetOf, type DavCall } from './paths';
import { ITEM_TYPE } from './properties';
import { currentOf, entityTag, guardOf } from './tags';
import { href, tag } from './xml';

function explainConflict(actor: UserActor, calendar: string): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof UidConflict)) throw error;
    const holder = href(calendarPath(actor, calendar) + encodeName(error.holder));
    throw new Unmet(tag('cal:no-uid-conflict', holder), error.reason, 'conflict');
  };
}

export async function getItem({ request, actor, target }: DavCall<'item'>): Promise<Response> {
  const resource = await findResource(actor, (await getCalendar(actor, target.calendar)).id, target.name);
  if (!resource) throw noSuchItem();
  const modified = resource.item.updatedAt;
  const headers = { etag: entityTag(resource), 'last-modified': modified.toUTCString() };
  if (checkPreconditions(request, { ...currentOf(resource), modified })) return emptyAnswer(304, headers);
  return answer(200, ITEM_TYPE, resource.text, headers);
}

export async function putItem(call: DavCall<'item'>): Promise<Response> {
  const { request, actor, target } = call;
  const list = await getCalendar(actor, target.calendar);
  authorize(actor, list, 'edit');
  refusePartialPut(request);
  const { text, calendar } = await readCalendar(request);
  const { created, resource } = await conditionally(call, () =>
    saveResource(actor, list.id, target.name, guardOf(request), (timeZone) => readOneTodo(calendar, timeZone)),
  ).catch(explainConflict(actor, list.name));
  // A tag would tell the client that it holds what we stored, and it would never fetch a repeating item's next date.
  return emptyAnswer(created ? 201 : 204, resource?.text === text ? { etag: entityTag(resource) } : {});
}

export async function deleteItem(call: DavCall<'item'>): Promise<Response> {
  const { request, actor, target } = call;
  const { id } = await getCalendar(actor, target.calendar);
  await conditionally(call, () => deleteResource(actor, { checklistId: id, name: target.name }, guardOf(request)));
  return emptyAnswer(204);
}

export async function moveItem(call: DavCall<'item'>): Promise<Response> {
  const { request, actor, target } = call;
  const source = await getCalendar(actor, target.calendar);
  const address = request.headers.get('destination');
  if (!address) throw new Refusal('malformed', 'CalDav.needsDestination');
  const destination = targetOf(actor, address, request.url);
  if (destination?.kind !== 'item') throw new Refusal('forbidden', 'CalDav.badDestination');
  const list = await findCalendar(actor, destination.calendar);
  if (!list) throw new Refusal('conflict', 'CalDav.noSuchDestination');

  const from = { checklistId: source.id, name: target.name };
  const overwrite = request.headers.get('overwrite')?.toUpperCase() !== 'F';
  const to = { checklistId: list.id, name: destination.name, overwrite };
  const replaced = await conditionally(call, () => moveResource(actor, from, to, guardOf(request))).catch(
    explainConflict(actor, list.name),
  );
  return emptyAnswer(replaced ? 204 : 201, { location: calendarPath(actor, list.name) + encodeName(destination.name) });
}
