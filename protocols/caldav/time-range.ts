import { type Component, propertyOf } from '@/formats/ical/content';
import { readDate, readInstant } from '@/formats/ical/values';
import { instantOf } from '@/formats/moments';
import { msg, type Message } from '@/lib/messages';
import { Unmet } from './answers';
import { type Element, tag } from './xml';

export interface TimeRange {
  start: number;
  end: number;
}

export function badFilter(message: Message): Unmet {
  return new Unmet(tag('cal:valid-filter'), message);
}

export function readTimeRange({ attributes }: Element): TimeRange {
  const bound = (name: string, open: number): number => {
    const value = attributes.get(name);
    const instant = value === undefined ? open : readInstant({ name, parameters: '', value }, () => 'UTC')?.getTime();
    if (instant === undefined) throw badFilter(msg('CalDav.badTimeRange', { name }));
    return instant;
  };
  return { start: bound('start', -Infinity), end: bound('end', Infinity) };
}

/** An all-day date stands for its start in `zone`. */
export function timeOf(component: Component, name: string, zone: string): number | undefined {
  const date = readDate(propertyOf(component, name), (tzid) => tzid ?? zone);
  return date && instantOf(date, zone).getTime();
}

/** The table of RFC 4791, section 9.9. A repeating item is taken to last for ever, and the client picks its dates. */
export function overlaps(todo: Component, { start, end }: TimeRange, zone: string): boolean {
  const [begins, due, completed, created] = ['DTSTART', 'DUE', 'COMPLETED', 'CREATED'].map((name) =>
    timeOf(todo, name, zone),
  );
  if (begins !== undefined && propertyOf(todo, 'RRULE') && completed === undefined) return end >= begins;
  if (begins !== undefined && due !== undefined)
    return (start < due || start <= begins) && (end > begins || end >= due);
  if (begins !== undefined) return start <= begins && end > begins;
  if (due !== undefined) return start < due && end >= due;
  if (completed === undefined) return created === undefined || end > created;
  return start <= Math.max(completed, created ?? completed) && end >= Math.min(completed, created ?? completed);
}
