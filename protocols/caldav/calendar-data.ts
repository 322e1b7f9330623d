import { type Component, parseCalendars, textOf } from '@/formats/ical/content';
import { readTodos } from '@/formats/ical/read-todo';
import type { Todo } from '@/formats/ical/todo';
import { isRefusal } from '@/lib/errors';
import { LIMITS } from '@/lib/limits';
import { msg, type Message } from '@/lib/messages';
import { readBody, utf8 } from '@/protocols/body';
import type { HttpRequest } from '@/protocols/http';
import { Unmet } from './answers';
import { tag } from './xml';

// The preconditions of a PUT: RFC 4791, section 5.3.2.1.

/** Short enough for a database index. */
const LONGEST_UID = 500;

const badData = (message: Message): Unmet => new Unmet(tag('cal:valid-calendar-data'), message);
const badObject = (message: Message): Unmet => new Unmet(tag('cal:valid-calendar-object-resource'), message);
const tooLarge = (message: Message): Unmet => new Unmet(tag('cal:max-resource-size'), message, 'too-large');

export async function readCalendar(request: HttpRequest): Promise<{ text: string; calendar: Component }> {
  if (!/^text\/calendar\b/i.test(request.headers.get('content-type') ?? 'text/calendar')) {
    throw new Unmet(tag('cal:supported-calendar-data'), 'CalDav.mediaType', 'unsupported-type');
  }
  let text: string;
  let calendars: Component[];
  try {
    text = utf8(await readBody(request, LIMITS.bodyBytes));
    calendars = await parseCalendars(text.replaceAll('\0', ''));
  } catch (error) {
    throw isRefusal(error) ? (error.code === 'too-large' ? tooLarge : badData)(error.reason) : error;
  }
  const [calendar] = calendars;
  if (!calendar || calendars.length > 1) throw badObject('CalDav.oneCalendar');
  if (calendar.components.some(({ name }) => ['VEVENT', 'VJOURNAL', 'VFREEBUSY'].includes(name))) {
    throw new Unmet(tag('cal:supported-calendar-component'), 'CalDav.onlyTasks');
  }
  return { text, calendar };
}

/** An import can warn of what it leaves out. A PUT cannot, so it is refused. */
export async function readOneTodo(calendar: Component, timeZone: string): Promise<Todo & { uid: string }> {
  const [todo, ...others] = await readTodos(calendar, { timeZone });
  if (!todo || others.length > 0) throw badObject('CalDav.oneTask');
  const { uid, parentUid = '', notes = '' } = todo;
  if (!uid || Math.max(uid.length, parentUid.length) > LONGEST_UID || /\p{Cc}/u.test(uid + parentUid)) {
    throw badObject(msg('CalDav.badUid', { max: LONGEST_UID }));
  }
  const component = calendar.components.find(({ line }) => line === todo.line);
  if (component && textOf(component, 'DUE') && !todo.due) throw badData('CalDav.badDue');
  const spilled = todo.text.length > LIMITS.itemTextLength ? todo.text : '';
  if ([...(spilled + notes)].length > LIMITS.notesLength) {
    throw tooLarge(msg('CalDav.longNotes', { max: LIMITS.notesLength }));
  }
  return { ...todo, uid };
}
