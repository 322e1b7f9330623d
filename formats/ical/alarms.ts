import { instantOf } from '@/formats/moments';
import { isLead } from '@/formats/spellings';
import type { Due } from '@/lib/dates/types';
import { type Component, escapeText, parameterOf, property, propertyOf, textOf } from './content';
import { readInstant, readMinutes, writeMinutes } from './values';
import type { ZoneFinder } from './zone-names';

/** The reminders of an all-day item count from 09:00, and its alarms from midnight. */
const headStart = (due: Due): number => (due.time === undefined ? 9 * 60 : 0);

/** Minutes before `due`, or nothing for an alarm that a reminder cannot stand for. */
export function readAlarm(alarm: Component, due: Due, start: Due | undefined, zoneOf: ZoneFinder): number | undefined {
  const trigger = propertyOf(alarm, 'TRIGGER');
  const special = ['X-APPLE-PROXIMITY', 'PROXIMITY', 'REPEAT', 'ATTENDEE'].some((name) => propertyOf(alarm, name));
  if (alarm.name !== 'VALARM' || !trigger || special || textOf(alarm, 'ACTION') === 'NONE') return undefined;

  const minuteOf = (date: Due): number => instantOf(date, zoneOf(undefined)).getTime() / 60_000;
  const offset = readMinutes(trigger.value);
  let lead: number;
  if (offset === undefined) lead = minuteOf(due) - (readInstant(trigger, zoneOf)?.getTime() ?? NaN) / 60_000;
  else if (!start || parameterOf(trigger, 'RELATED')?.toUpperCase() === 'END') lead = -offset;
  else lead = minuteOf(due) - minuteOf(start) - offset;

  const minutes = Math.round(lead) + headStart(due);
  return isLead(minutes) ? minutes : undefined;
}

export function writeAlarm(minutes: number, due: Due, text: string): Component {
  const properties = [
    property('ACTION', 'DISPLAY'),
    property('DESCRIPTION', escapeText(text)),
    property('TRIGGER', writeMinutes(headStart(due) - minutes), ';RELATED=END'),
  ];
  return { name: 'VALARM', properties, components: [], line: 0 };
}
