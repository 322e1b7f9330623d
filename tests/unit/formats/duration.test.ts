import { expect, test } from 'vitest';
import { describeDuration } from '@/lib/dates/spans';
import { readDuration } from '@/rules/items/duration';
import { outline, read } from './support';

test.each([
  ['1h 30m', 90],
  ['1H30', 90],
  ['1,5 Std.', 90],
  ['.25 hours', 15],
  ['1 hour and 5 minutes', 65],
  ['1\u00A0hr, 30\u00A0mins', 90],
  ['2d 1m', 2881],
  ['1:30', 90],
  ['27:00:00', 1620],
  ['４５', 45],
  ['1\u202F500', 1500],
  ['0', null],
  ['0h', null],
  ...[
    'soon',
    '-5',
    '1.5',
    '1,000',
    '1,000h',
    '30m 1h',
    '1h 1h',
    '1d 5',
    '2 months',
    '1h!',
    '1:75',
    '367d',
    '0.001h',
    '1 30',
  ].map((text) => [text, undefined] as const),
])('%j, typed, is %j minutes', (text, minutes) => {
  expect(readDuration(text, 1)).toBe(minutes);
});

test('what is shown can be typed back', () => {
  expect(describeDuration(90)).toBe('1h 30m');
  for (const minutes of [1, 60, 125, 1440, 4321]) expect(readDuration(describeDuration(minutes))).toBe(minutes);
});

const vtodo = (line) => `BEGIN:VCALENDAR\nBEGIN:VTODO\nSUMMARY:a\n${line}\nEND:VTODO\nEND:VCALENDAR`;

test.each<[file: string, item: string, ...warnings: string[]]>([
  ['Task,Duration (minutes)\na,90.0', 'a | 90 min'],
  ['Task,DURATION_MIN\na,9.00E+01', 'a | 90 min'],
  ['Task;estimatedHours\na;1,5', 'a | 90 min'],
  ['Task,Estimate (h)\na,45m', 'a | 45 min'],
  ['Task,Duration (h:mm)\na,1:30', 'a | 90 min'],
  ['Task,Duration\na,01:30:00', 'a | 90 min'],
  ['Task,Duration\na,0', 'a'],
  ['Task,Duration\na,1:30', 'a | 90 min', 'as hours and minutes'],
  ['Task,Duration\na,2', 'a | Duration: 2', 'Add “(minutes)” or “(hours)”', 'it is in the notes'],
  ['Task;Duration (min)\na;1.000', 'a | Duration (min): 1.000', 'it is in the notes'],
  ['TYPE,CONTENT,INDENT,DURATION,DURATION_UNIT\ntask,a,1,2,day', 'a | 2880 min'],
  ['TYPE,CONTENT,INDENT,DURATION,DURATION_UNIT\ntask,a,1,,None', 'a'],
  ['TYPE,CONTENT,INDENT,DURATION,DURATION_UNIT\ntask,a,1,2,', 'a | Duration: 2', 'it is in the notes'],
  ['[{"itemText":"a","duration":90}]', 'a | 90 min'],
  ['[{"itemText":"a","duration":-1}]', 'a | duration: -1', 'it is in the notes'],
  ['- [ ] a [duration:: 1 hour]', 'a | 60 min'],
  ['- [ ] a [duration:: 1h] [duration:: 2h]', 'a | 60 min | duration: 2h'],
  ['- [ ] a [duration:: 2]', 'a | duration: 2', 'it is in the notes'],
  ['(A) a dur:1h30m due:2030-01-01', 'a | 2030-01-01 | p1 | 90 min'],
  ['(A) a dur:90m film dur:long dur:2', 'a dur:90m film dur:long dur:2 | p1'],
  [vtodo('ESTIMATED-DURATION:PT1H30M'), 'a | 90 min'],
  [vtodo('ESTIMATED-DURATION:P400D'), 'a | Duration: P400D'],
  [vtodo('DTSTART;VALUE=DATE:20300101\nDURATION:P1D'), 'a | 2030-01-02 | Start: 2030-01-01'],
])('%j is imported as %j', async (file, item, ...warnings) => {
  expect(
    outline(await read(file))
      .split('\n')
      .slice(1),
  ).toEqual([`[ ] ${item}`, ...warnings.map((part) => expect.stringContaining(part))]);
});
