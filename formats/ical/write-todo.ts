import { instantOf } from '@/formats/moments';
import type { Due } from '@/lib/dates/types';
import {
  type Component,
  escapeText,
  fold,
  parseContents,
  property,
  propertyOf,
  textOf,
  writeContents,
} from './content';
import { IN_TODO } from './fields';
import { isDone, type Todo } from './todo';
import { dateProperty, readDate, writeInstant } from './values';
import { writeTimeZone } from './vtimezone';
import { zoneNamed } from './zone-names';

/** Kept lines that are written only while they agree with the item. */
const RECONCILED = new Set(['DTSTART', 'DUE', 'STATUS', 'PRIORITY']);

/** RFC 5545 wants a start with every rule, and one of the due date's kind that is not after it. */
function startOf({ due, repeat }: Todo, kept: Component): Due | undefined {
  const keptDate = (name: string): Due | undefined => readDate(propertyOf(kept, name), (tzid) => tzid ?? 'UTC');
  const [dueThen, fallback] = [keptDate('DUE'), repeat && due];
  let start = keptDate('DTSTART');
  if (!start || !due) return start ?? fallback;
  if (repeat && dueThen) {
    const moved = Date.parse(start.date) + Date.parse(due.date) - Date.parse(dueThen.date);
    start = { ...start, date: new Date(moved).toISOString().slice(0, 10) };
  }
  const fits = (start.time === undefined) === (due.time === undefined);
  return fits && instantOf(start, 'UTC') <= instantOf(due, 'UTC') ? start : fallback;
}

/** `stamp` is the DTSTAMP of an item with no `updatedAt`. The same item always gives the same text. */
export function writeTodo(todo: Todo & { uid: string }, stamp: Date): string {
  const { finished } = todo;
  const kept = parseContents(todo.kept ?? '');
  const [status, start] = [textOf(kept, 'STATUS'), startOf(todo, kept)];
  const fields = Object.values(IN_TODO).flatMap((field) => field?.write(todo, kept) ?? []);
  const own = [
    property('UID', escapeText(todo.uid)),
    property('DTSTAMP', writeInstant(todo.updatedAt ?? stamp)),
    property('CREATED', todo.createdAt && writeInstant(todo.createdAt)),
    property('LAST-MODIFIED', todo.updatedAt && writeInstant(todo.updatedAt)),
    property(
      'STATUS',
      status && isDone(status) === finished ? escapeText(status) : finished ? 'COMPLETED' : 'NEEDS-ACTION',
    ),
    property('COMPLETED', finished && todo.finishedAt && writeInstant(todo.finishedAt)),
    property('PERCENT-COMPLETE', finished && '100'),
    ...fields.filter((part) => 'value' in part),
    ...(start ? [dateProperty('DTSTART', start)] : []),
    property('X-APPLE-SORT-ORDER', todo.sortOrder?.toString()),
  ].filter(({ value }) => value);
  const others = kept.properties.filter(({ name }) => !RECONCILED.has(name) && !own.some((each) => each.name === name));
  const parent = todo.parentUid ? [property('RELATED-TO', escapeText(todo.parentUid), ';RELTYPE=PARENT')] : [];
  const contents = writeContents({
    properties: [...own, ...parent, ...others],
    components: [...kept.components, ...fields.filter((part) => 'components' in part)],
  });
  return `BEGIN:VTODO\r\n${contents}END:VTODO\r\n`;
}

export function calendarStart(name?: string): string {
  const lines = ['BEGIN:VCALENDAR', 'VERSION:2.0', 'PRODID:-//Ticklist//Ticklist//EN'];
  return [...lines, ...(name ? [`X-WR-CALNAME:${escapeText(name)}`] : [])].map(fold).join('');
}

export const CALENDAR_END = 'END:VCALENDAR\r\n';

/** Notes the zones that written VTODOs name, in order to define each of them once. */
export class ZonesInUse {
  private readonly firstYears = new Map<string, number>();

  note(vtodo: string): string {
    for (const [, zone = '', year] of vtodo
      .replaceAll('\r\n ', '')
      .matchAll(/^[^:\n]*;TZID=([\w/+-]+)[^:\n]*:(\d{4})/gm)) {
      this.firstYears.set(zone, Math.min(Number(year), this.firstYears.get(zone) ?? Infinity));
    }
    return vtodo;
  }

  write(): string[] {
    return [...this.firstYears].flatMap(([zone, year]) => (zoneNamed(zone) === zone ? writeTimeZone(zone, year) : []));
  }
}

/** A whole VCALENDAR around one item, as CalDAV serves it. */
export function writeTodoCalendar(todo: Todo & { uid: string }, stamp: Date): string {
  const zones = new ZonesInUse();
  const vtodo = zones.note(writeTodo(todo, stamp));
  return calendarStart() + zones.write().join('') + vtodo + CALENDAR_END;
}
