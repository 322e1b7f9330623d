import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { identify } from '@/core/accounts/identify';
import { createFeed, listFeeds, revokeFeed } from '@/core/calendars/feeds';
import { useDatabase, useServer } from '../support/suite';
import { newCalendar, readIcs } from './support';

// Feeds are made on the settings page alone, so this process calls the core on the server's database.
const server = await useServer({ DATABASE_URL: await useDatabase() });

const actorOf = async ({ headers }) => (await identify(new Headers(headers)))!;
const eventsAt = async (path) => readIcs((await server.nobody.get(path)).text).getAllSubcomponents('vevent');
const titlesAt = async (path) => (await eventsAt(path)).map((event) => event.getFirstPropertyValue('summary'));

test('open items with a due date are events', async () => {
  const alice = await server.newUser();
  const list = await newCalendar(alice, [
    { itemText: 'Day, all of it', due: '2030-08-31', notes: 'Bring\nEND:VEVENT' },
    { itemText: 'Call', due: '2030-09-09T09:00', timeZone: 'America/New_York', repeat: 'FREQ=DAILY;UNTIL=20301001' },
    { itemText: 'Done', due: '2030-08-08', finished: true },
    'Undated',
  ]);
  await alice.newList('Old', [{ itemText: 'Archived', due: '2030-08-08' }], { archived: true });
  const { path } = await createFeed(await actorOf(alice), null);

  const events = (await eventsAt(path)).map((event) => event.toString().replaceAll('\r\n ', '').split('\r\n'));
  expect(events).toEqual([
    expect.arrayContaining([
      ...['SUMMARY:Day\\, all of it', 'DTSTART;VALUE=DATE:20300831', 'DTEND;VALUE=DATE:20300901'],
      `DESCRIPTION:Bring\\nEND:VEVENT\\n\\nHome: ${server.url}/lists/${list.id}`,
    ]),
    expect.arrayContaining([
      'DTSTART;TZID=America/New_York:20300909T090000',
      'RRULE:FREQ=DAILY;UNTIL=20301002T035959Z',
    ]),
  ]);
  const { text, headers } = await server.nobody.get(path);
  expect(text).toContain('TZID:America/New_York');
  const again = async () => (await server.nobody.get(path, { 'if-none-match': headers.get('etag') })).status;
  expect(await again()).toBe(304);
  await list.patch('Undated', { due: '2030-01-01' });
  expect(await again()).toBe(200);
  expect((await server.nobody.put(path, '')).status).toBe(405);
});

test('a timed event lasts as long as its item takes, or half an hour', async () => {
  const alice = await server.newUser();
  await newCalendar(alice, [
    { itemText: 'Long', due: '2030-01-01T09:00', duration: 90 },
    { itemText: 'Unsaid', due: '2030-01-02T09:00' },
    { itemText: 'All day', due: '2030-01-03', duration: 90 },
  ]);
  const events = await eventsAt((await createFeed(await actorOf(alice), null)).path);
  expect(events.map((event) => new ICAL.Event(event).duration.toSeconds() / 60)).toEqual([90, 30, 24 * 60]);
});

test('a feed shows what its maker can see, until it is revoked', async () => {
  const [ann, bob] = [await server.newUser('ann'), await server.newUser('bob')];
  const shared = await newCalendar(ann, [{ itemText: 'Shared', due: '2030-01-01' }]);
  await newCalendar(bob, [{ itemText: 'Own', due: '2030-01-02' }]);
  const actor = await actorOf(bob);
  await expect(createFeed(actor, shared.id)).rejects.toMatchObject({ code: 'not-found' });
  await ann.must('POST', `/api/checklists/${shared.id}/members`, { userName: bob.name, role: 'viewer' });
  const [all, one] = [await createFeed(actor, null), await createFeed(actor, shared.id)];
  await expect(createFeed(actor, null)).rejects.toMatchObject({ code: 'conflict' });
  expect([await titlesAt(all.path), await titlesAt(one.path)]).toEqual([['Shared', 'Own'], ['Shared']]);

  await ann.must('DELETE', `/api/checklists/${shared.id}/members/${bob.userId}`);
  expect([await titlesAt(all.path), (await server.nobody.get(one.path)).status]).toEqual([['Own'], 404]);
  await expect(revokeFeed(await actorOf(ann), all.id)).rejects.toMatchObject({ code: 'not-found' });
  await revokeFeed(actor, all.id);
  expect([(await server.nobody.get(all.path)).status, await listFeeds(actor)]).toEqual([404, []]);
});

test('a token cannot make or read a feed’s secret, and the secret is no token', async () => {
  const alice = await server.newUser();
  const { token } = await alice.must('POST', '/api/tokens', { name: 'Script' });
  const actor = await actorOf(server.bearer(token));
  await expect(createFeed(actor, null)).rejects.toMatchObject({ code: 'forbidden' });
  await expect(listFeeds(actor)).rejects.toMatchObject({ code: 'forbidden' });
  const { path } = await createFeed(await actorOf(alice), null);
  expect((await server.bearer(/tlf_[\w-]+/.exec(path)![0]).get('/api/checklists')).status).toBe(401);
});
