import { expect, test } from 'vitest';
import { query } from '../support/databases';
import { openEvents } from '../support/events';
import { useServer } from '../support/suite';
import { newCalendar, propfind, refusal, todo, vcalendar, vtodo } from './support';

const server = await useServer();
const alice = await server.newUser();
await alice.must('PATCH', '/api/me', { timeZone: 'America/Bogota' });

const alarm = (trigger) => ['BEGIN:VALARM', 'ACTION:DISPLAY', 'DESCRIPTION:x', trigger, 'END:VALARM'];
const linesOf = (text) => text.split('\r\n');

test('every field that a client sends reaches the site', async () => {
  const list = await newCalendar(alice);
  await list.add(
    'Rent-1@phone',
    ...['SUMMARY:Pay rent\\, now', 'DESCRIPTION:One\\nTwo', 'PRIORITY:5', 'CATEGORIES:home,money'],
    ...['DUE;TZID=Europe/Paris:20300309T090000', 'RRULE:FREQ=MONTHLY', ...alarm('TRIGGER;RELATED=END:-PT15M')],
  );
  await list.add('done', 'SUMMARY:Done', 'STATUS:COMPLETED', 'CREATED:20200101T080000Z', 'COMPLETED:20200102T080000Z');
  expect(await list.items()).toMatchObject([
    {
      ...{ itemText: 'Pay rent, now', notes: 'One\nTwo', priority: 2, labels: ['home', 'money'], finished: false },
      ...{ due: '2030-03-09T09:00:00+01:00', timeZone: 'Europe/Paris', repeat: 'FREQ=MONTHLY', reminders: [15] },
    },
    { itemText: 'Done', finished: true },
  ]);
  expect(await list.read('Rent-1%40phone.ics')).toContain('\r\nUID:Rent-1@phone\r\n');
  expect(linesOf(await list.read('done.ics'))).toEqual(
    expect.arrayContaining(['CREATED:20200101T080000Z', 'COMPLETED:20200102T080000Z']),
  );

  await list.add('Rent-1@phone', 'SUMMARY:Bare');
  expect(Object.keys((await list.items())[0]).sort()).toEqual(['checklist', 'checklistItemId', 'finished', 'itemText']);
});

test('every field of the site reaches a client, and an all-day date has no time', async () => {
  const timed = { due: '2030-03-09T09:00', timeZone: 'America/New_York', repeat: 'FREQ=DAILY', reminders: [30] };
  const list = await newCalendar(alice, [
    { itemText: 'Call', notes: 'a;b', priority: 1, labels: ['x', 'y,z'], ...timed },
    { itemText: 'Day', due: '2030-08-08', finished: true },
  ]);
  expect(linesOf(await list.read(list.names[0]))).toEqual(
    expect.arrayContaining([
      ...[
        'SUMMARY:Call',
        'DESCRIPTION:a\\;b',
        'PRIORITY:1',
        'CATEGORIES:x,y\\,z',
        'RRULE:FREQ=DAILY',
        'STATUS:NEEDS-ACTION',
      ],
      ...['TZID:America/New_York', 'DUE;TZID=America/New_York:20300309T090000', 'TRIGGER;RELATED=END:-PT30M'],
    ]),
  );
  expect(linesOf(await list.read(list.names[1]))).toEqual(
    expect.arrayContaining(['DUE;VALUE=DATE:20300808', 'STATUS:COMPLETED']),
  );
});

test('properties with no field survive an edit on the site', async () => {
  const list = await newCalendar(alice);
  const kept = ['LOCATION:Shop', 'X-MOZ-GENERATION;X-A="b:c":3', 'PERCENT-COMPLETE:40', 'DTSTART;VALUE=DATE:20300301'];
  await list.add('a', 'SUMMARY:Milk', 'DUE;VALUE=DATE:20300309', ...kept);
  await list.patch('Milk', { itemText: 'Oat milk', priority: 1 });
  expect(linesOf(await list.read('a.ics'))).toEqual(expect.arrayContaining(['SUMMARY:Oat milk', ...kept]));
});

test('an alarm that was kept for want of a date becomes a reminder, and is not lost', async () => {
  const list = await newCalendar(alice);
  await list.add('a', 'SUMMARY:Milk', ...alarm('TRIGGER;RELATED=END:-PT15M'));
  await list.patch('Milk', { due: '2030-03-09T09:00' });
  await list.edit('a.ics', (text) => text.replace('SUMMARY:', 'LOCATION:Shop\r\nSUMMARY:'));
  expect(await list.items()).toMatchObject([{ reminders: [15] }]);
  expect((await list.read('a.ics')).match(/^TRIGGER.*/gm)).toEqual(['TRIGGER;RELATED=END:-PT15M']);
});

const ESTIMATE = /^(ESTIMATED-)?DURATION.*\r\n/gm;

test('a duration goes both ways, and a client that drops it does not clear it', async () => {
  const list = await newCalendar(alice);
  await list.add('a', 'SUMMARY:Mow', 'DUE:20300309T090000Z', 'ESTIMATED-DURATION:PT1H30M');
  expect(await list.items()).toMatchObject([{ duration: 90 }]);
  await list.edit('a.ics', (text) => text.replace('PT90M', 'PT2H'));
  await list.edit('a.ics', (text) => text.replace(ESTIMATE, 'LOCATION:Lawn\r\n'));
  expect((await list.read('a.ics')).match(ESTIMATE)).toEqual(['ESTIMATED-DURATION:PT120M\r\n']);
  await list.patch('Mow', { duration: null });
  expect((await list.read('a.ics')).match(ESTIMATE)).toBeNull();
});

test.each<[string, (text: string) => string]>([
  ['sends it back', (text) => text],
  ['changes another kept line', (text) => text.replace('Lawn', 'Yard')],
  ['drops it', (text) => text.replace(ESTIMATE, '')],
])('a duration among the lines that an earlier version kept is taken up when a client %s', async (_, change) => {
  const list = await newCalendar(alice, ['Mow']);
  const [name] = list.names;
  const kept = 'LOCATION:Lawn\r\nESTIMATED-DURATION:PT45M\r\n';
  await query(server.databaseUrl, `UPDATE checklistitems SET "davExtra" = '${kept}' WHERE "checklistId" = ${list.id}`);
  expect((await list.read(name)).match(ESTIMATE)).toEqual(['ESTIMATED-DURATION:PT45M\r\n']);
  await list.edit(name, change);
  expect(await list.items()).toMatchObject([{ duration: 45 }]);
  expect((await list.read(name)).match(ESTIMATE)).toHaveLength(1);
  await list.patch('Mow', { duration: null });
  expect((await list.read(name)).match(ESTIMATE)).toBeNull();
});

test('what a client cannot know or carry survives its PUT', async () => {
  const schedule = {
    due: '2030-03-09T09:00',
    timeZone: 'Asia/Tokyo',
    repeat: 'FREQ=WEEKLY;BYDAY=SA',
    repeatFrom: 'completion',
  };
  const list = await newCalendar(alice, [
    { itemText: 'Parent', notes: '  code\u0007\uFFFF\n', assignee: alice.userId, ...schedule },
    'Next',
  ]);
  const [parent] = await list.items();
  await alice.must('POST', '/api/checklistitems', { itemText: 'Child', parent: parent.checklistItemId });
  await list.edit(list.names[0], (text) =>
    text
      .replace('SUMMARY:Parent', 'SUMMARY:Renamed')
      .replace(/^X-.*\r\n/gm, '')
      .replaceAll(';TZID=Asia/Tokyo:20300309T090000', ':20300309T000000Z')
      .replace('FREQ=WEEKLY;BYDAY=SA', 'BYDAY=SA;INTERVAL=1;FREQ=WEEKLY'),
  );
  expect((await list.items())[0]).toEqual({ ...parent, itemText: 'Renamed' });
  expect(await list.outline()).toEqual(['Renamed', 'Renamed/Child', 'Next']);
});

test('text that XML cannot carry spoils no answer, and REPORT gives what GET does', async () => {
  const list = await newCalendar(alice, ['a\u0001b\uFFFEc ]]> <&> 🎉'], 'Bell\u0007');
  const [calendar, item] = await propfind(alice, list.path, 1, 'D:displayname', 'C:calendar-data', 'D:getetag');
  const got = await alice.get(item!.href);
  expect(calendar!.props.displayname).toBe('Bell\uFFFD');
  expect(item!.props).toEqual({ 'calendar-data': got.text, getetag: got.headers.get('etag') });
  expect(got.text).toContain('SUMMARY:ab\uFFFDc ]]> <&> 🎉');
});

test('entity tags guard every write, and a PUT gets one only if it was stored as sent', async () => {
  const list = await newCalendar(alice);
  const path = `${list.path}a.ics`;
  const made = await list.put('a.ics', todo('a', 'SUMMARY:One'), { 'if-none-match': '*' });
  expect([made.status, made.headers.get('etag')]).toEqual([201, null]);
  const { text, headers } = await alice.get(path);
  const etag = headers.get('etag');
  expect((await alice.get(path, { 'if-none-match': etag })).status).toBe(304);
  expect((await list.put('a.ics', text, { 'if-match': etag })).headers.get('etag')).toBe(etag);
  expect((await list.put('a.ics', text, { 'if-none-match': '*' })).status).toBe(412);
  expect((await list.put('b.ics', todo('b'), { 'if-match': etag })).status).toBe(412);

  const racing = await Promise.all(
    ['Two', 'Three'].map((title) => list.put('a.ics', todo('a', `SUMMARY:${title}`), { 'if-match': etag })),
  );
  expect(racing.map(({ status }) => status).sort()).toEqual([204, 412]);
  expect((await alice.delete(path, { 'if-match': etag })).status).toBe(412);
  expect((await alice.delete(path, { 'if-match': (await alice.get(path)).headers.get('etag') })).status).toBe(204);
  expect([(await alice.get(path)).status, await list.items()]).toEqual([404, []]);
});

test('a PUT that is refused names its precondition, and changes nothing', async () => {
  const list = await newCalendar(alice, ['Site']);
  await list.add('a', 'SUMMARY:Phone');
  const { token } = await list.sync();
  const cases = [
    ['b', vcalendar('BEGIN:VEVENT', 'UID:b', 'END:VEVENT'), 403, 'supported-calendar-component'],
    ['b', 'milk', 403, 'valid-calendar-data'],
    ['b', todo('b').slice(0, -20), 403, 'valid-calendar-data'],
    ['b', todo('b', 'DUE:20300230'), 403, 'valid-calendar-data'],
    ['b', vcalendar(), 403, 'valid-calendar-object-resource'],
    ['b', todo(''), 403, 'valid-calendar-object-resource'],
    ['b', todo('b'.repeat(501)), 403, 'valid-calendar-object-resource'],
    ['b', vcalendar(vtodo('b'), vtodo('c')), 403, 'valid-calendar-object-resource'],
    ['b', todo('b', `DESCRIPTION:${'n'.repeat(50_001)}`), 413, 'max-resource-size'],
    ['b', todo('b', `ATTACH:${'n'.repeat(1024 * 1024)}`), 413, 'max-resource-size'],
    ['b', todo('a'), 409, 'no-uid-conflict'],
    ['b', todo(list.names[0].replace('.ics', '')), 409, 'no-uid-conflict'],
    ['a', todo('other'), 409, 'no-uid-conflict'],
  ];
  for (const [name, text, ...expected] of cases) expect(refusal(await list.put(`${name}.ics`, text))).toEqual(expected);
  expect(refusal(await list.put('b.ics', '{}', { 'content-type': 'application/json' }))).toEqual([
    415,
    'supported-calendar-data',
  ]);
  expect((await list.put('b.ics', todo('a'))).text).toContain(`${list.path}a.ics`);
  expect((await list.sync()).token).toBe(token);
});

test('children may come before their parent', async () => {
  const list = await newCalendar(alice);
  await list.add('c', 'SUMMARY:c', 'RELATED-TO:b');
  await list.add('b2', 'SUMMARY:b2', 'RELATED-TO;RELTYPE=PARENT:a', 'X-APPLE-SORT-ORDER:2');
  await list.add('b', 'SUMMARY:b', 'RELATED-TO:a', 'X-APPLE-SORT-ORDER:1');
  expect(await list.read('b.ics')).toContain('RELATED-TO;RELTYPE=PARENT:a\r\n');
  await list.add('a', 'SUMMARY:a');
  expect(await list.outline()).toEqual(['a', 'a/b', 'a/b/c', 'a/b2']);

  // The two change places, and for a moment each is the other's parent.
  await list.add('a', 'SUMMARY:a', 'RELATED-TO:b');
  await list.add('b', 'SUMMARY:b');
  expect((await list.outline()).sort()).toEqual(['b', 'b/a', 'b/a/b2', 'b/c']);
});

test('a parent that is too deep, or the item itself, leaves it at the top level', async () => {
  const list = await newCalendar(alice);
  for (let n = 0; n <= 9; n++) await list.add(`${n}`, `SUMMARY:${n}`, `RELATED-TO:${Math.max(0, n - 1)}`);
  expect((await list.outline()).slice(-2)).toEqual(['0/1/2/3/4/5/6/7/8', '9']);
});

test('order goes both ways, and a client’s numbers come back as they were sent', async () => {
  const list = await newCalendar(alice, ['a', 'b', 'c']);
  const numbers = () =>
    Promise.all(list.names.map(async (name) => Number(/SORT-ORDER:(.+)/.exec(await list.read(name))![1])));
  const renumber = (index, order) => list.edit(list.names[index], (text) => text.replace(/(?<=SORT-ORDER:).+/, order));
  await list.patch('c', { after: (await list.items())[0].checklistItemId });
  const [a, b, c] = await numbers();
  expect([a! < c!, c! < b!]).toEqual([true, true]);

  for (const [index, order] of [
    [1, 1],
    [2, 2],
    [0, 3],
  ])
    await renumber(index, order);
  expect([await list.outline(), await numbers()]).toEqual([
    ['b', 'c', 'a'],
    [3, 1, 2],
  ]);
  // Tasks.org gives the moved item another's number, and then shifts that one down.
  await renumber(0, 2);
  await renumber(2, 3);
  expect([await list.outline(), await numbers()]).toEqual([
    ['b', 'a', 'c'],
    [2, 1, 3],
  ]);
});

test('MOVE keeps the item itself, with its sub-items, and respects what is at the destination', async () => {
  const [from, to] = [await newCalendar(alice), await newCalendar(alice)];
  await from.add('a', 'SUMMARY:a');
  await from.add('b', 'SUMMARY:b', 'RELATED-TO:a');
  await to.add('x', 'SUMMARY:x');
  await to.put('twin.ics', todo('a', 'SUMMARY:twin'));
  const [{ checklistItemId }] = await from.items();
  const [before, beforeThere] = [await from.sync(), await to.sync()];
  const move = (destination, headers = {}) =>
    alice.send('MOVE', `${from.path}a.ics`, undefined, { destination, ...headers });

  expect(refusal(await move(`${to.path}x.ics`))).toEqual([409, 'no-uid-conflict']);
  expect((await move(`${to.path}twin.ics`, { overwrite: 'F' })).status).toBe(412);
  expect((await move(`${to.path}twin.ics`, { 'if-match': '"0-0"' })).status).toBe(412);
  expect((await move(`${from.path}a.ics`)).status).toBe(403);
  expect((await move(`${server.url}${to.path}twin.ics`)).status).toBe(204);
  expect(await to.outline()).toEqual(['x', 'a', 'a/b']);
  expect((await to.items())[1].checklistItemId).toBe(checklistItemId);
  expect((await from.sync(before.token)).deleted.sort()).toEqual(['a.ics', 'b.ics']);
  expect(await to.sync(beforeThere.token)).toMatchObject({ changed: ['b.ics', 'twin.ics'], deleted: [] });
});

test('an item that is moved or restored on the site gives way to one that has its name and UID', async () => {
  const [from, to] = [await newCalendar(alice, ['site']), await newCalendar(alice)];
  await to.add(from.names[0].replace('.ics', ''), 'SUMMARY:copy');
  await from.patch('site', { checklist: to.id });
  await to.add('a', 'SUMMARY:first');
  const first = (await to.items()).at(-1);
  await alice.must('DELETE', `${to.path}a.ics`);
  await to.add('a', 'SUMMARY:second');
  await alice.must('POST', `/api/checklistitems/${first.checklistItemId}/restore`);

  const texts = await Promise.all((await to.sync()).changed.map(to.read));
  expect(new Set(texts.map((text) => /^UID:.*/m.exec(text)![0])).size).toBe(4);
  expect(await to.read('a.ics')).toContain('SUMMARY:second');
  expect(await to.read(from.names[0])).toContain('SUMMARY:copy');
});

test('a client’s changes are announced to open pages', async () => {
  const list = await newCalendar(alice);
  const stream = await openEvents(server.url, alice);
  await list.add('a');
  await stream.reaches(list.id, 2);
  await alice.must('DELETE', `${list.path}a.ics`);
  await stream.reaches(list.id, 3);
});

test('reopening a sub-item leaves its parent as the client last saw it', async () => {
  const list = await newCalendar(alice);
  await list.add('a', 'SUMMARY:a', 'STATUS:COMPLETED');
  await list.add('b', 'SUMMARY:b', 'RELATED-TO:a', 'STATUS:COMPLETED');
  await list.add('b', 'SUMMARY:b', 'RELATED-TO:a', 'STATUS:NEEDS-ACTION');
  expect(await list.items()).toMatchObject([{ finished: true }, { finished: false }]);
});
