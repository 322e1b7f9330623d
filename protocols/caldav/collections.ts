import { createCalendar, getCalendar, orderCalendar } from '@/core/calendars/calendars';
import { deleteChecklist, updateChecklist } from '@/core/operations/perform';
import * as values from '@/core/values';
import { reasonOf } from '@/core/values';
import { Refusal } from '@/lib/errors';
import { t, type Message } from '@/lib/messages';
import { checkPreconditions } from '@/protocols/preconditions';
import { emptyAnswer, multistatus, propstat, response, Unmet } from './answers';
import { conditionally } from './if-header';
import { calendarPath, type DavCall } from './paths';
import { child, children, type Element, readXml, tag } from './xml';

interface Settings {
  title?: string;
  color?: string | null;
  order?: number;
}

/** A property to set, or with no `value` to remove. */
interface Instruction {
  name: string;
  value?: Element;
}

type Outcome = Settings | { status: number; why: Message };

function instructionsOf(body: Element | undefined): Instruction[] {
  return (body?.children ?? [])
    .filter(({ name }) => name === 'd:set' || name === 'd:remove')
    .flatMap((step) =>
      (child(step, 'd:prop')?.children ?? []).map((property) => ({
        name: property.name,
        value: step.name === 'd:set' ? property : undefined,
      })),
    );
}

function outcomeOf({ name, value }: Instruction): Outcome {
  const text = value?.text.trim() ?? '';
  const unfit = (why: Message): Outcome => ({ status: 409, why });
  if (name === 'd:displayname') {
    const fault = values.title.safeParse(text).error?.issues[0];
    return fault ? unfit(reasonOf(fault)) : { title: text };
  }
  if (name === 'ical:calendar-color') {
    // Apple's colours end in two digits of opacity.
    const color = /^(#[\da-f]{6})([\da-f]{2})?$/i.exec(text)?.[1]?.toLowerCase();
    return color || !text ? { color: color ?? null } : unfit('Value.color');
  }
  if (name === 'ical:calendar-order') return /^-?\d+$/.test(text) ? { order: Number(text) } : unfit('Value.number');
  return { status: 403, why: 'CalDav.protected' };
}

function settingsOf(outcomes: Outcome[]): Settings {
  return outcomes.reduce<Settings>((all, each) => ('status' in each ? all : { ...all, ...each }), {});
}

/** All or nothing, as RFC 4918 requires. */
export async function proppatch(call: DavCall<'calendar'>): Promise<Response> {
  const { request, actor, target } = call;
  const calendar = await getCalendar(actor, target.calendar);
  const instructions = instructionsOf(await readXml(request, 'd:propertyupdate'));
  if (instructions.length === 0) throw new Refusal('malformed', 'CalDav.noInstructions');
  const results = instructions.map((each) => ({ name: each.name, outcome: outcomeOf(each) }));
  const failed = results.some(({ outcome }) => 'status' in outcome);
  if (!failed) {
    const { order, ...changes } = settingsOf(results.map(({ outcome }) => outcome));
    await conditionally(call, async () => {
      if (Object.keys(changes).length > 0) await updateChecklist(actor, calendar.id, changes);
      if (order !== undefined) await orderCalendar(actor, calendar.id, order);
    });
  }
  const statuses = results.map(({ name, outcome }) =>
    'status' in outcome
      ? propstat(outcome.status, [tag(name)], t(outcome.why))
      : propstat(failed ? 424 : 200, [tag(name)]),
  );
  return multistatus(request, [response(calendarPath(actor, calendar.name), statuses.join(''))]);
}

/** MKCALENDAR, or the MKCOL of RFC 5689. Clients send many properties, and those with no place here are passed over. */
export async function makeCalendar(call: DavCall<'calendar'>): Promise<Response> {
  const { request, actor, target } = call;
  const mkcol = request.method === 'MKCOL';
  const instructions = instructionsOf(await readXml(request, mkcol ? 'd:mkcol' : 'cal:mkcalendar'));
  const given = (name: string): Element | undefined => instructions.find((each) => each.name === name)?.value;
  if (mkcol && !child(given('d:resourcetype'), 'cal:calendar')) {
    throw new Unmet(tag('d:valid-resourcetype'), 'CalDav.onlyCalendars');
  }
  const components = children(given('cal:supported-calendar-component-set'), 'cal:comp');
  if (components.length > 0 && !components.some(({ attributes }) => attributes.get('name') === 'VTODO')) {
    throw new Unmet(tag('cal:supported-calendar-component'), 'CalDav.noEvents');
  }
  const { color } = settingsOf(instructions.map(outcomeOf));
  const title = given('d:displayname')?.text.trim() || undefined;
  await conditionally(call, () => createCalendar(actor, target.calendar, { title, color }));
  return emptyAnswer(201, { location: calendarPath(actor, target.calendar) });
}

export async function deleteCalendar(call: DavCall<'calendar'>): Promise<Response> {
  const { request, actor, target } = call;
  const { id } = await getCalendar(actor, target.calendar);
  checkPreconditions(request, { matches: () => false });
  await conditionally(call, () => deleteChecklist(actor, id));
  return emptyAnswer(204);
}
