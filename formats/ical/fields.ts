// How iCalendar holds an item's fields: in a task (VTODO), which is also read, and in an event of the calendar feed.
import type { DraftValue } from '@/formats/draft';
import { quoted } from '@/formats/lines';
import { dueAt, instantOf, repeatOf } from '@/formats/moments';
import type { Warn } from '@/formats/warnings';
import { addDays } from '@/lib/dates/calendar';
import type { Due } from '@/lib/dates/types';
import { LIMITS } from '@/lib/limits';
import { t, type PlainKey } from '@/lib/messages';
import { isDuration } from '@/rules/items/duration';
import type { FieldName, SetFields } from '@/rules/items/fields';
import { readAlarm, writeAlarm } from './alarms';
import { type Component, escapeText, type Property, property, propertyOf, textOf, unescapeText } from './content';
import { dateProperty, readDate, readMinutes, readPriority, writeInstant, writePriority } from './values';
import type { ZoneFinder } from './zone-names';

const REPEAT_FROM = 'X-TICKLIST-REPEAT-FROM';
/** Of the draft Task Extensions to iCalendar. A task's DURATION is the time from its start to its due date. */
const ESTIMATE = 'ESTIMATED-DURATION';
const EVENT_MINUTES = 30;

/** A VTODO being read. Whatever nobody takes from it is kept, to be sent back as it came. */
export interface TodoSource {
  component: Component;
  start: Due | undefined;
  zoneOf: ZoneFinder;
  warn: Warn;
  /** Takes the properties of that name, or those of them that pass the test. */
  take: (name: string, test?: (property: Property) => boolean) => Property[];
  takeParts: (test: (part: Component) => boolean) => void;
}

interface InTodo<Value> {
  read: (source: TodoSource, found: Partial<SetFields>) => Value;
  /** A property with no value is left out. One with a value takes the place of `kept` lines of its name. */
  write: (fields: SetFields, kept: Component) => (Property | Component)[];
  /** Not in RFC 5545, so a client that drops it has not cleared it. */
  extension?: true;
}

function takeText({ take }: TodoSource, name: string): string | undefined {
  return unescapeText(take(name)[0]?.value ?? '') || undefined;
}

function dueOf({ component, start, zoneOf }: TodoSource): Due | undefined {
  const due = readDate(propertyOf(component, 'DUE'), zoneOf);
  if (due || !start) return due;
  const minutes = readMinutes(textOf(component, 'DURATION') ?? '');
  // A rule needs a date to count from.
  if (minutes === undefined) return propertyOf(component, 'RRULE') && start;
  const end = dueAt(new Date(instantOf(start, 'UTC').getTime() + minutes * 60_000), start.timeZone ?? 'UTC');
  return end && (start.time === undefined ? { date: end.date } : end);
}

/** UNTIL must be a date beside a date, and a time in UTC beside a time. */
function ruleBeside(rule: string, due: Due): string {
  return rule.replace(
    /UNTIL=(\d{4})(\d\d)(\d\d)(T\d+Z?)?/,
    (whole, year: string, month: string, day: string, time?: string) => {
      if (due.time === undefined) return `UNTIL=${year}${month}${day}`;
      if (time) return whole;
      const end = { date: `${year}-${month}-${day}`, time: '23:59:59', timeZone: due.timeZone };
      return `UNTIL=${writeInstant(instantOf(end, due.timeZone))}`;
    },
  );
}

/** Null is for what a task cannot hold. */
export const IN_TODO: { [Name in FieldName]: InTodo<DraftValue<Name>> | null } = {
  text: {
    read: (source) => takeText(source, 'SUMMARY'),
    write: ({ text }) => [property('SUMMARY', escapeText(text))],
  },
  notes: {
    read: (source) => takeText(source, 'DESCRIPTION'),
    write: ({ notes = '' }) => [property('DESCRIPTION', escapeText(notes))],
  },
  due: {
    read(source) {
      const [due, text] = [dueOf(source), takeText(source, 'DUE')];
      source.take('DURATION');
      if (text && !due) source.warn(t('Warning.badDue', { text: quoted(text) }));
      return due;
    },
    write: ({ due }) => (due ? [dateProperty('DUE', due)] : []),
  },
  repeat: {
    read(source, { due }) {
      const rule = propertyOf(source.component, 'RRULE')?.value;
      const from = takeText(source, REPEAT_FROM) === 'COMPLETION' ? 'completion' : 'due';
      const repeat = rule ? repeatOf({ rule, from }, due, source.warn) : undefined;
      if (repeat) source.take('RRULE');
      return repeat;
    },
    write: ({ due, repeat }) => [
      property('RRULE', due && repeat && ruleBeside(repeat.rule, due)),
      property(REPEAT_FROM, repeat?.from === 'completion' && 'COMPLETION'),
    ],
  },
  // A client's own one of the nine is kept, and sent back while it agrees with ours.
  priority: {
    read({ component, take }) {
      const priority = readPriority(textOf(component, 'PRIORITY'));
      take('PRIORITY', ({ value }) => !priority || writePriority(priority) === value);
      return priority;
    },
    write({ priority }, kept) {
      const rank = textOf(kept, 'PRIORITY');
      return priority ? [property('PRIORITY', readPriority(rank) === priority ? rank : writePriority(priority))] : [];
    },
  },
  labels: {
    read({ take }) {
      const labels = take('CATEGORIES')
        .flatMap(({ value }) => value.slice(0, LIMITS.notesLength).match(/(?:\\.|[^\\,])+/g) ?? [])
        .map((label) => unescapeText(label).trim())
        .filter(Boolean);
      return labels.length > 0 ? [...new Set(labels)] : undefined;
    },
    write: ({ labels }) => [property('CATEGORIES', labels?.map(escapeText).join())],
  },
  reminders: {
    read({ start, zoneOf, takeParts }, { due }) {
      const reminders = new Set<number>();
      takeParts((part) => {
        const minutes = due && reminders.size < LIMITS.reminders ? readAlarm(part, due, start, zoneOf) : undefined;
        if (minutes !== undefined) reminders.add(minutes);
        return minutes !== undefined;
      });
      return reminders.size > 0 ? [...reminders] : undefined;
    },
    write: ({ due, reminders = [], text }) => (due ? reminders.map((minutes) => writeAlarm(minutes, due, text)) : []),
  },
  duration: {
    extension: true,
    read({ component, take }) {
      const minutes = readMinutes(textOf(component, ESTIMATE) ?? '');
      if (!isDuration(minutes)) return undefined;
      take(ESTIMATE);
      return minutes;
    },
    write: ({ duration }) => (duration ? [property(ESTIMATE, `PT${duration}M`)] : []),
  },
};

/** What an import calls the properties that no field took, in the item's notes. */
export const NOTED = new Map(
  Object.entries<PlainKey>({
    LOCATION: 'Noted.location',
    URL: 'Noted.link',
    COMMENT: 'Noted.comment',
    CONTACT: 'Noted.contact',
    DTSTART: 'Noted.start',
    STATUS: 'Noted.status',
    RRULE: 'Noted.repeat',
    EXDATE: 'Noted.skippedDates',
    RDATE: 'Noted.extraDates',
    ATTENDEE: 'Noted.attendee',
    ORGANIZER: 'Noted.organizer',
    RESOURCES: 'Noted.resources',
    [ESTIMATE]: 'Noted.duration',
    'PERCENT-COMPLETE': 'Noted.percentDone',
  }),
);

/** Null is for what an event leaves out. `link` leads back to the item's list. */
export const IN_EVENT: Record<FieldName, ((fields: SetFields & { due: Due }, link: string) => Property[]) | null> = {
  text: ({ text }) => [property('SUMMARY', escapeText(text))],
  notes: ({ notes }, link) => [property('DESCRIPTION', escapeText([notes, link].filter(Boolean).join('\n\n')))],
  due: ({ due }) => [
    dateProperty('DTSTART', due),
    ...(due.time === undefined ? [dateProperty('DTEND', { date: addDays(due.date, 1) })] : []),
  ],
  duration: ({ due, duration = EVENT_MINUTES }) =>
    due.time === undefined ? [] : [property('DURATION', `PT${duration}M`)],
  // Only the next date of an item that repeats from its completion is known.
  repeat: ({ due, repeat }) => (repeat?.from === 'due' ? [property('RRULE', ruleBeside(repeat.rule, due))] : []),
  priority: null,
  labels: null,
  reminders: null,
};
