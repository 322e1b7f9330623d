// The filters of a calendar-query: RFC 4791, section 9.7.
import type { ResourceEntry, TodoResource } from '@/core/calendars/resources';
import { type Component, parameterOf, parseContents, type Property, unescapeText } from '@/formats/ical/content';
import { msg } from '@/lib/messages';
import { Unmet } from './answers';
import { COLLATIONS } from './properties';
import { badFilter, overlaps, readTimeRange, timeOf } from './time-range';
import { child, children, type Element, tag } from './xml';

type Test<T> = (subject: T) => boolean;

/** Each is tried on every item of a list. */
const MOST_PARTS = 50;

function sizeOf(element: Element): number {
  return element.children.reduce((size, each) => size + sizeOf(each), 1);
}

function nameOf({ attributes }: Element): string {
  const name = attributes.get('name');
  if (!name) throw badFilter('CalDav.unnamedFilter');
  return name.toUpperCase();
}

function textTest({ attributes, text }: Element): Test<string> {
  const collation = (attributes.get('collation') ?? 'default').replace(/^default$/, 'i;ascii-casemap');
  if (!COLLATIONS.includes(collation)) {
    throw new Unmet(tag('cal:supported-collation'), msg('CalDav.collations', { collations: COLLATIONS.join(', ') }));
  }
  const fold = (value: string): string => {
    if (collation === 'i;unicode-casemap') return value.normalize('NFKD').toLowerCase();
    return collation === 'i;octet' ? value : value.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
  };
  const wanted = fold(text);
  return (value) => fold(value).includes(wanted) !== (attributes.get('negate-condition') === 'yes');
}

/** Holds when one of the things of that name passes every test or, with `is-not-defined`, when there is none. */
function among<T>(filter: Element, tests: Test<T>[]): Test<T[]> {
  if (child(filter, 'cal:is-not-defined')) return (named) => named.length === 0;
  return (named) => named.some((subject) => tests.every((test) => test(subject)));
}

function parameterTest(filter: Element): Test<Property> {
  const [name, test] = [nameOf(filter), among(filter, children(filter, 'cal:text-match').map(textTest))];
  return (property) => test([parameterOf(property, name)].filter((value) => value !== undefined));
}

function propertyTest(filter: Element, zone: string): Test<Component> {
  const name = nameOf(filter);
  const texts = children(filter, 'cal:text-match').map(textTest);
  const ranges = children(filter, 'cal:time-range').map(readTimeRange);
  const test = among<Property>(filter, [
    ...children(filter, 'cal:param-filter').map(parameterTest),
    ({ value }) => texts.every((matches) => matches(unescapeText(value))),
    (property) =>
      ranges.every(({ start, end }) => {
        const time = timeOf({ name, properties: [property], components: [], line: 0 }, name, zone);
        return time !== undefined && start <= time && time < end;
      }),
  ]);
  return ({ properties }) => test(properties.filter((property) => property.name === name));
}

function componentTest(filter: Element, zone: string): Test<Component> {
  const name = nameOf(filter);
  const ranges = children(filter, 'cal:time-range').map(readTimeRange);
  if (ranges.length > 0 && name === 'VALARM') {
    throw new Unmet(tag('cal:supported-filter'), 'CalDav.alarmsByTime');
  }
  const test = among<Component>(filter, [
    ...children(filter, 'cal:comp-filter').map((each) => componentTest(each, zone)),
    ...children(filter, 'cal:prop-filter').map((each) => propertyTest(each, zone)),
    (component) => ranges.every((range) => overlaps(component, range, zone)),
  ]);
  return ({ components }) => test(components.filter((component) => component.name === name));
}

export interface CalendarFilter {
  /** What can be told without reading an item. That settles the commonest filters, and narrows a search by UID. */
  mayMatch: Test<ResourceEntry>;
  matches?: Test<TodoResource>;
}

export function readFilter(query: Element, zone: string): CalendarFilter {
  const filter = child(query, 'cal:filter');
  if (!filter) return { mayMatch: () => true };
  const top = child(filter, 'cal:comp-filter');
  if (!top || nameOf(top) !== 'VCALENDAR') throw badFilter('CalDav.filterStart');
  if (sizeOf(top) > MOST_PARTS) throw badFilter(msg('CalDav.filterSize', { max: MOST_PARTS }));
  const test = componentTest(top, zone);
  const wanted = children(top, 'cal:comp-filter').filter((each) => !child(each, 'cal:is-not-defined'));
  if (wanted.some((each) => !['VTODO', 'VTIMEZONE'].includes(nameOf(each)))) return { mayMatch: () => false };

  const todos = wanted.filter((each) => nameOf(each) === 'VTODO');
  const uidTests = todos
    .flatMap((each) => children(each, 'cal:prop-filter'))
    .flatMap((each) => (nameOf(each) === 'UID' ? children(each, 'cal:text-match') : []))
    .map(textTest);
  const plain = top.children.every((each) => todos.includes(each) && sizeOf(each) === 1);
  return {
    mayMatch: ({ uid }) => uidTests.every((matches) => matches(uid)),
    matches: plain ? undefined : ({ text }) => test(parseContents(text)),
  };
}
