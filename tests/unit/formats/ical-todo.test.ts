import ICAL from 'ical.js';
import { describe, expect, test } from 'vitest';
import { parseCalendars } from '@/formats/ical/content';
import { readTodos } from '@/formats/ical/read-todo';
import { writeTodoCalendar } from '@/formats/ical/write-todo';
import { dueAt, dueInstant } from '@/lib/dates/due';

const STAMP = new Date('2030-01-01T00:00:00Z');
const vtodo = (...lines) => ['BEGIN:VTODO', 'UID:a', 'SUMMARY:Water plants', ...lines, 'END:VTODO'].join('\r\n');

async function parse(text, warnings = [] as string[]) {
  const [calendar] = await parseCalendars(text);
  return readTodos(calendar!, { timeZone: 'America/Bogota', warn: (message) => warnings.push(message) });
}
const read = (body, warnings?) => parse(`BEGIN:VCALENDAR\r\n${body}\r\nEND:VCALENDAR\r\n`, warnings);
const write = (fields) => writeTodoCalendar({ uid: 'a', text: 'Water plants', finished: false, ...fields }, STAMP);

describe('reading a VTODO', () => {
  test.each([
    ['DUE;VALUE=DATE:20300808', { date: '2030-08-08' }],
    ['DUE:20300808T140000Z', { date: '2030-08-08', time: '09:00:00', timeZone: 'America/Bogota' }],
    ['DUE:20300808T140000', { date: '2030-08-08', time: '14:00:00', timeZone: 'America/Bogota' }],
    [
      'DUE;TZID="W. Europe Standard Time":20300808T140000',
      { date: '2030-08-08', time: '14:00:00', timeZone: 'Europe/Berlin' },
    ],
    [
      'DUE;TZID=/mozilla.org/20070129_1/America/Argentina/Salta:20300808T140000',
      { date: '2030-08-08', time: '14:00:00', timeZone: 'America/Argentina/Salta' },
    ],
    ['DTSTART;VALUE=DATE:20300808\r\nDURATION:P2D', { date: '2030-08-10' }],
  ])('%s', async (line, due) => {
    expect((await read(vtodo(line)))[0]!.due).toEqual(due);
  });

  test('a zone with a made-up name is matched by its offsets', async () => {
    const warnings = [];
    const zone =
      'BEGIN:VTIMEZONE\nTZID:Mine\nBEGIN:STANDARD\nTZOFFSETTO:-0500\nEND:STANDARD\nBEGIN:DAYLIGHT\nTZOFFSETTO:-0400\nEND:DAYLIGHT\nEND:VTIMEZONE';
    const [todo] = await read(`${zone}\n${vtodo('DUE;TZID=Mine:20300808T140000')}`, warnings);
    expect(todo!.due!.timeZone).toBe('America/New_York');
    expect(warnings).toEqual([expect.stringContaining('"Mine"')]);
  });

  test('a master and its overrides are one item', async () => {
    const master = vtodo('DUE;VALUE=DATE:20300808', 'RRULE:FREQ=DAILY');
    const todos = await read(`${vtodo('RECURRENCE-ID;VALUE=DATE:20300808', 'STATUS:COMPLETED')}\r\n${master}`);
    expect(todos).toMatchObject([
      { finished: false, repeat: { rule: 'FREQ=DAILY' }, doneOccurrences: [{ date: '2030-08-08' }] },
    ]);
  });

  test.each([
    ['DUE:20300808T140000Z', 'TRIGGER;RELATED=END:-PT15M', 15],
    ['DUE:20300808T140000Z', 'TRIGGER;VALUE=DATE-TIME:20300808T130000Z', 60],
    ['DUE:20300808T140000Z\r\nDTSTART:20300808T120000Z', 'TRIGGER:-PT5M', 125],
    ['DUE;VALUE=DATE:20300808', 'TRIGGER;RELATED=END:PT9H', 0],
    ['DUE:20300808T140000Z', 'TRIGGER;RELATED=END:PT15M', -15],
    ['DUE:20300808T140000Z', 'TRIGGER;RELATED=END:P2D', undefined],
  ])('%s with %s', async (due, trigger, minutes) => {
    const [todo] = await read(vtodo(due, 'BEGIN:VALARM', 'ACTION:DISPLAY', trigger, 'END:VALARM'));
    expect(todo!.reminders?.[0]).toBe(minutes);
    expect(todo!.kept?.includes('VALARM') ?? false).toBe(minutes === undefined);
  });
});

describe('writing a VTODO', () => {
  test('an all-day item has a date and no zone', () => {
    const text = write({ due: { date: '2030-08-08' } });
    expect(text).toContain('\r\nDUE;VALUE=DATE:20300808\r\n');
    expect(text).not.toContain('VTIMEZONE');
  });

  test('text stays text, in lines of at most 75 octets', () => {
    const notes = `${'é😀'.repeat(60)}; a, b\\n\nEND:VTODO`;
    const text = write({ notes });
    expect(Math.max(...text.split('\r\n').map((line) => Buffer.byteLength(line)))).toBeLessThanOrEqual(75);
    expect(
      new ICAL.Component(ICAL.parse(text)).getFirstSubcomponent('vtodo')!.getFirstPropertyValue('description'),
    ).toBe(notes);
  });

  test.each([
    'America/New_York',
    'Europe/London',
    'Australia/Lord_Howe',
    'Asia/Jerusalem',
    'Asia/Tokyo',
    'America/Sao_Paulo',
  ])('ical.js finds the right instants through our VTIMEZONE for %s', (zone) => {
    for (const date of [
      '2005-03-30',
      '2018-12-01',
      '2030-01-15',
      '2030-03-27',
      '2030-07-15',
      '2030-11-02',
      '2045-07-01',
    ]) {
      const due = dueAt(date, '12:00:00', zone);
      const todo = new ICAL.Component(ICAL.parse(write({ due }))).getFirstSubcomponent('vtodo')!;
      expect((todo.getFirstPropertyValue('due') as any).toJSDate(), date).toEqual(dueInstant(due));
    }
  });

  test('what has no field goes back as it came, while it agrees with the item', async () => {
    const lines = ['X-OWN;A="b:c":d\\,e', 'PRIORITY:3', 'STATUS:IN-PROCESS', 'RELATED-TO;RELTYPE=SIBLING:z'];
    const [todo] = await read(vtodo(...lines, 'RELATED-TO:mother'));
    expect(write(todo).split('\r\n')).toEqual(expect.arrayContaining([...lines, 'RELATED-TO;RELTYPE=PARENT:mother']));
    const changed = write({ ...todo, finished: true, priority: 3 });
    expect(changed.match(/^(STATUS|PRIORITY):.*/gm)).toEqual(['STATUS:COMPLETED', 'PRIORITY:9']);
  });

  test('a duration takes the place of one among the kept lines', () => {
    const text = write({ duration: 30, kept: 'ESTIMATED-DURATION:PT45M\r\n' });
    expect(text.match(/^.*DURATION.*/gm)).toEqual(['ESTIMATED-DURATION:PT30M']);
  });

  test('a start moves along with a repeating item, and never passes the due date', async () => {
    const [todo] = await read(vtodo('DTSTART;VALUE=DATE:20300806', 'DUE;VALUE=DATE:20300808', 'RRULE:FREQ=WEEKLY'));
    expect(write({ ...todo, due: { date: '2030-08-15' } })).toContain('DTSTART;VALUE=DATE:20300813');
    expect(write({ ...todo, repeat: undefined, due: { date: '2030-08-01' } })).not.toContain('DTSTART');
  });

  test('a refused rule is kept for the client', async () => {
    const [todo] = await parse(write((await read(vtodo('DUE:20300808T140000Z', 'RRULE:FREQ=SECONDLY')))[0]));
    expect(todo).toMatchObject({ repeat: undefined, kept: 'RRULE:FREQ=SECONDLY\r\n' });
  });
});
