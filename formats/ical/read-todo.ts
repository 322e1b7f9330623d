import { breathe } from '@/formats/breathe';
import { gatherFields } from '@/formats/draft';
import { t } from '@/lib/messages';
import { type Component, parameterOf, type Property, propertyOf, textOf, unescapeText, writeContents } from './content';
import { IN_TODO, type TodoSource } from './fields';
import { isDone, type Todo } from './todo';
import { dateProperty, readDate, readInstant } from './values';
import { type ZoneFinder, zoneFinder } from './zone-names';

export interface TodoOptions {
  /** For times in UTC, and those with no zone. */
  timeZone: string;
  warn?: (message: string, line?: number) => void;
}

/** What says which item it is, where it goes and whether it is done. */
const BOOKKEEPING = new Set(
  'UID DTSTART COMPLETED CREATED LAST-MODIFIED DTSTAMP RECURRENCE-ID X-APPLE-SORT-ORDER'.split(' '),
);

const isParentLink = (property: Property): boolean =>
  property.name === 'RELATED-TO' && (parameterOf(property, 'RELTYPE') ?? 'PARENT').toUpperCase() === 'PARENT';

function isFinished(component: Component): boolean {
  const status = textOf(component, 'STATUS');
  if (status) return isDone(status);
  return Boolean(textOf(component, 'COMPLETED')) || textOf(component, 'PERCENT-COMPLETE') === '100';
}

function isBookkeeping(property: Property): boolean {
  const { name, value } = property;
  if (name === 'STATUS') return /^(NEEDS-ACTION|COMPLETED)$/i.test(value.trim());
  if (name === 'PERCENT-COMPLETE') return value === '0' || value === '100';
  return BOOKKEEPING.has(name) || isParentLink(property);
}

/** Kept lines outlive their file's VTIMEZONEs, so they get IANA names. */
function withKnownZone(property: Property, zoneOf: ZoneFinder): Property {
  const tzid = parameterOf(property, 'TZID');
  if (!tzid) return property;
  return { ...property, parameters: property.parameters.replace(/;TZID=("[^"]*"|[^;]*)/i, `;TZID=${zoneOf(tzid)}`) };
}

function readTodo(component: Component, zoneOf: ZoneFinder, warn: TodoOptions['warn']): Todo {
  const { properties, line } = component;
  const start = readDate(propertyOf(component, 'DTSTART'), zoneOf);
  const untaken = new Set(properties.filter((each) => !isBookkeeping(each)));
  let { components } = component;
  const source: TodoSource = {
    component,
    start,
    zoneOf,
    warn: (message) => warn?.(message, line),
    take: (name, test = () => true) =>
      properties.filter((each) => each.name === name && test(each) && untaken.delete(each)),
    takeParts: (test) => void (components = components.filter((part) => !test(part))),
  };
  const fields = gatherFields((name, found) => IN_TODO[name]?.read(source, found));

  const { due } = fields;
  const kept = Array.from(untaken, (each) => withKnownZone(each, zoneOf));
  if (start && (start.date !== due?.date || start.time !== due.time)) {
    // With the due date that it came with, so that it can move along when a repeating item does.
    kept.push(dateProperty('DTSTART', start), ...(due ? [dateProperty('DUE', due)] : []));
  }

  const instant = (name: string): Date | undefined => readInstant(propertyOf(component, name), zoneOf);
  const finished = isFinished(component);
  const order = Number(textOf(component, 'X-APPLE-SORT-ORDER'));
  return Object.assign(fields, {
    line,
    uid: textOf(component, 'UID')?.trim(),
    parentUid: unescapeText(properties.find(isParentLink)?.value.trim() ?? '') || undefined,
    sortOrder: Number.isFinite(order) ? order : undefined,
    finished,
    finishedAt: finished ? instant('COMPLETED') : undefined,
    createdAt: instant('CREATED'),
    updatedAt: instant('LAST-MODIFIED'),
    kept: writeContents({ properties: kept, components }) || undefined,
  });
}

/** The items of one VCALENDAR, in the file's order. A master and its RECURRENCE-ID overrides are one item. */
export async function readTodos(calendar: Component, { timeZone, warn }: TodoOptions): Promise<Todo[]> {
  const zoneOf = zoneFinder(calendar, timeZone, (message) => warn?.(message));
  const todos: Todo[] = [];
  const byUid = new Map<string | undefined, Todo>();
  const overrides: Component[] = [];
  const add = (component: Component): void => {
    const todo = readTodo(component, zoneOf, warn);
    todos.push(todo);
    if (todo.uid) byUid.set(todo.uid, todo);
  };
  for (const component of calendar.components.filter(({ name }) => name === 'VTODO')) {
    if (propertyOf(component, 'RECURRENCE-ID')) overrides.push(component);
    else add(component);
    await breathe();
  }
  for (const override of overrides) {
    const master = byUid.get(textOf(override, 'UID')?.trim());
    const occurrence = readDate(propertyOf(override, 'RECURRENCE-ID'), zoneOf);
    if (!master) add(override);
    else if (occurrence && isFinished(override)) (master.doneOccurrences ??= []).push(occurrence);
    else warn?.(t('Warning.override'), override.line);
    await breathe();
  }
  return todos;
}
