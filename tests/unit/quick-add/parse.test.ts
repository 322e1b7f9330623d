import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatDue, parseDue } from '@/lib/dates/due';
import { checkRule } from '@/lib/dates/repeat';
import { parseQuickAdd } from '@/rules/quick-add/parse';
import { inEachProcessZone, NEW_YORK, SEED, WEDNESDAY } from '@/tests/unit/dates/support';

const parse = (line: string, more = {}) => parseQuickAdd(line, { ...WEDNESDAY, ...more });

inEachProcessZone(() => {
  test('a line with everything', () => {
    expect(parse('Pay rent every month on the 1st #home !1')).toEqual({
      text: 'Pay rent',
      due: { date: '2030-04-01' },
      repeat: { rule: 'FREQ=MONTHLY;BYMONTHDAY=1', from: 'due' },
      labels: ['home'],
      priority: 1,
      parts: [
        { kind: 'repeat', start: 9, end: 31, source: 'every month on the 1st' },
        { kind: 'label', start: 32, end: 37, source: '#home' },
        { kind: 'priority', start: 38, end: 40, source: '!1' },
      ],
    });
  });

  test.each([
    ['"Friday night lights" tomorrow', '"Friday night lights"', '2030-03-07'],
    ['Buy milk today', 'Buy milk', '2030-03-06'],
    ['Call Bob Friday', 'Call Bob', '2030-03-08'],
    ['Call Bob wednesday', 'Call Bob', '2030-03-13'],
    ['Call Bob next fri', 'Call Bob', '2030-03-15'],
    ['Mow the lawn on sat', 'Mow the lawn', '2030-03-09'],
    ['Mow the lawn this weekend', 'Mow the lawn', '2030-03-09'],
    ['Essay due by Monday', 'Essay', '2030-03-11'],
    ['Send invoice by end of month', 'Send invoice', '2030-03-31'],
    ['Renew passport in 3 weeks', 'Renew passport', '2030-03-27'],
    ['Dentist March 9th, 2031', 'Dentist', '2031-03-09'],
    ['Ask May about it on 5 May', 'Ask May about it', '2030-05-05'],
    ['File taxes 2030-04-15', 'File taxes', '2030-04-15'],
    ['File taxes on 3/4', 'File taxes', '2030-04-03'],
    ['Pay Sam on the 2nd', 'Pay Sam', '2030-04-02'],
    ['Tomorrow buy milk', 'buy milk', '2030-03-07'],
    ['Friday: buy milk', 'buy milk', '2030-03-08'],
    ['Buy milk, tomorrow', 'Buy milk', '2030-03-07'],
    ['Buy milk tomorrow!', 'Buy milk!', '2030-03-07'],
    ['Call mum tomorrow about the party', 'Call mum about the party', '2030-03-07'],
    ['Prepare Monday meeting tomorrow', 'Prepare Monday meeting', '2030-03-07'],
    ['Return the 27" monitor tomorrow', 'Return the 27" monitor', '2030-03-07'],
    ['Turn heating on tomorrow', 'Turn heating on', '2030-03-07'],
    ['Call her tomorrow', 'Call her', '2030-03-07'],
    ["Dinner at mum's tonight", "Dinner at mum's", '2030-03-06'],
    ['Make a plan tomorrow', 'Make a plan', '2030-03-07'],
    ['Check in tomorrow', 'Check in', '2030-03-07'],
    ['Call mum at 5pm', 'Call mum', '2030-03-06T17:00'],
    ['Call mum 9am', 'Call mum', '2030-03-07T09:00'],
    ['Call mum at 12 a.m.', 'Call mum', '2030-03-07T00:00'],
    ['Call mum tomorrow at 5', 'Call mum', '2030-03-07T17:00'],
    ['Call mum tonight at 8', 'Call mum', '2030-03-06T20:00'],
    ['Call mum at 19:30 on Friday', 'Call mum', '2030-03-08T19:30'],
    ['Run tomorrow morning', 'Run', '2030-03-07T09:00'],
    ['Run tomorrow morning at 6', 'Run', '2030-03-07T06:00'],
    ['Train tomorrow 06:15', 'Train', '2030-03-07T06:15'],
    ['Train tomorrow 6:15', 'Train', '2030-03-07T18:15'],
    ['Check oven in 20 minutes', 'Check oven', '2030-03-06T10:50'],
    ['Lunch tomorrow with Ann at noon', 'Lunch with Ann', '2030-03-07T12:00'],
  ])('%s', (line, text, due) => {
    const parsed = parse(line);
    expect([parsed.text, parsed.due, parsed.repeat]).toEqual([text, parseDue(due, undefined, NEW_YORK), undefined]);
  });

  test.each([
    ['Stretch daily', 'Stretch', 'FREQ=DAILY', '2030-03-06'],
    ['Stand-up every weekday at 9am', 'Stand-up', 'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR', '2030-03-07T09:00'],
    ['Gym every mon, wed and fri', 'Gym', 'FREQ=WEEKLY;BYDAY=MO,WE,FR', '2030-03-06'],
    ['Bins every other Tuesday', 'Bins', 'FREQ=WEEKLY;INTERVAL=2;BYDAY=TU', '2030-03-12'],
    ['Payroll last Friday of the month', 'Payroll', 'FREQ=MONTHLY;BYDAY=-1FR', '2030-03-29'],
    ['Water plants every! 3 days', 'Water plants', 'FREQ=DAILY;INTERVAL=3', '2030-03-06'],
    ['Physio every week starting Friday 6 times', 'Physio', 'FREQ=WEEKLY;COUNT=6', '2030-03-08'],
    ['Pills every evening until 1 April', 'Pills', 'FREQ=DAILY;UNTIL=20300401', '2030-03-06T19:00'],
    ['Drink water every 2 hours', 'Drink water', 'FREQ=HOURLY;INTERVAL=2', '2030-03-06T11:00'],
    ['Weekly review every Friday', 'Weekly review', 'FREQ=WEEKLY;BYDAY=FR', '2030-03-08'],
    ['Backup tomorrow every week', 'Backup', 'FREQ=WEEKLY', '2030-03-07'],
  ])('%s', (line, text, rule, due) => {
    const parsed = parse(line);
    expect([parsed.text, parsed.repeat?.rule, parsed.due]).toEqual([text, rule, parseDue(due, undefined, NEW_YORK)]);
  });
});

test.each([
  'Renovate 2nd floor',
  'buy paprika',
  'ask May about the sun cream',
  'fix bug #123',
  'Meet on the 2nd floor',
  'Sit in the sun',
  'Study for SAT',
  'Call April',
  'Plan the March newsletter',
  'Weekly review',
  'Write daily report',
  'Cancel Entertainment Weekly',
  'Read USA Today',
  'Watch Edge of Tomorrow',
  'Watch Tomorrow Never Dies',
  'Tomorrow Never Dies',
  'Watch Friday night lights',
  'Watch Friday the 13th',
  'Watch Saturday Night Live',
  'Watch The Day After Tomorrow',
  'Shop on Black Friday',
  'Book Sunday lunch',
  "Print today's agenda",
  'Slides for Friday',
  'Notes from last Monday',
  'Move meeting from Monday to Friday',
  'Ask if Monday or Tuesday',
  'Open Monday to Friday',
  'Add 1/2 cup of sugar',
  'Read chapters 3/4',
  'Support 24/7',
  'Trip 5 - 9 March',
  'Meeting 2 - 3pm',
  'Plan next week',
  'Meet tomorrow at 10 Downing Street',
  'Call at 5pm EST',
  'Read John 3:16',
  'Set oven at 200',
  'Sell shares at 15',
  'Upgrade to 2.10.2030',
  'Buy 2 may be enough',
  'Learn C#',
  'See http://x.org/#top',
  'Wow!1',
  'Score !4',
  'Run `sleep tomorrow #now`',
  "Read 'see you tomorrow' again",
  'Read "see you tomorrow',
  'Check every second',
  'Check every day of the trip',
  'Put 2nd coat on',
  'Party 30 February',
  'Call at 25:00',
  'Read Around the World in 80 Days',
  'Stop working weekends',
  'I hate Mondays',
  'Pay Tom & Ann twice monthly',
  'Buy 5 am radios',
  'Cancel the 9am',
  'Send 2 PM reports',
  'Close at 5pm or 6pm',
  'tomorrow',
  '#home',
  '!1',
  'every day',
])('untouched: %s', (line) => {
  expect(parse(line)).toEqual({ text: line, labels: [], parts: [] });
});

test('hours from now count through the hour that the clocks repeat', () => {
  const { due } = parse('Check oven in 1 hour', { now: new Date('2030-11-03T01:30:00-04:00') });
  expect(formatDue(due!)).toBe('2030-11-03T01:30:00-05:00');
});

test('numeric dates follow the locale', () => {
  expect(parse('File taxes on 4/3', { locale: 'en-US' }).due).toEqual({ date: '2030-04-03' });
});

test('labels can be anywhere and in any script, and the last priority counts', () => {
  expect(parse('#дом Paint !3 the #diy/walls door #дом !2')).toMatchObject({
    text: 'Paint !3 the door',
    labels: ['дом', 'diy/walls'],
    priority: 2,
  });
});

test('a date stays as the text when there is no other', () => {
  expect(parse('tomorrow #home')).toEqual({ text: 'tomorrow', labels: ['home'], parts: [expect.anything()] });
});

test.each([
  ['Call tomorrow at 5pm #home', ['tomorrow at 5pm'], 'Call tomorrow at 5pm', ['#home']],
  ['Call tomorrow #home #homework', ['#home'], 'Call #home', ['tomorrow', '#homework']],
  ['Call tomorrow every week', ['every week'], 'Call every week', ['tomorrow']],
])('%s, ignoring %j', (line, ignore, text, sources) => {
  const parsed = parse(line, { ignore });
  expect([parsed.text, parsed.parts.map(({ source }) => source)]).toEqual([text, sources]);
});

test('any line keeps every word, in its text or a part, and gives values that can be stored', () => {
  const pieces = (
    'milk|May|"|,|-|#a|!1|every|every!|other|last|day|hour|month|year|monday|weekdays|on|the|at|in|of|2|31st|29 feb|5pm|0:00|' +
    'tomorrow|next|until|starting|3 times|9999-12-31|1000-01-01|after completion|every day|every 999 years|every 12 months on the 31st|İ|😀'
  ).split('|');
  const letters = (text: string) => [...text.replace(/[\s,.;:!?-]/g, '')].sort();
  const property = fc.property(fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 7 }), (words) => {
    const line = `Do ${words.join(' ')}`;
    const { text, parts, due, repeat } = parse(line);
    for (const { start, end, source } of parts) expect(line.slice(start, end)).toBe(source);
    expect(letters(text + parts.map(({ source }) => source).join(''))).toEqual(letters(line));
    if (due) expect(parseDue(formatDue(due), due.timeZone, 'UTC')).toEqual(due);
    if (repeat) expect(checkRule(repeat.rule, due!)).toBe(repeat.rule);
  });
  fc.assert(property, { seed: SEED, numRuns: 5_000 });
});
