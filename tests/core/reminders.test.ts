import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { updateProfile } from '@/core/accounts/profile';
import {
  addItem,
  createChecklist,
  deleteChecklist,
  deleteItem,
  updateChecklist,
  updateItem,
} from '@/core/operations/perform';
import { listNotices } from '@/core/reminders/notices';
import { listSubscriptions, sendTrial, subscribe } from '@/core/reminders/subscriptions';
import { addMember, removeMember } from '@/core/sharing/members';
import { config, readConfig } from '@/lib/config';
import { write } from '@/lib/database';
import { inLanguage } from '@/lib/messages/catalogue';
import { PSEUDO } from '@/lib/messages/languages.js';
import { startPushService } from '../support/push-service';
import { useDatabase } from '../support/suite';
import { person, work } from './cast';

const service = await startPushService();
Object.assign(process.env, { PUSH_HOSTS: service.origin, LOG_LEVEL: 'silent' });
await useDatabase();

beforeEach(() => void vi.setSystemTime('2030-03-01T12:00Z'));
afterEach(() => void vi.useRealTimers());

let people = 0;
async function subscriber(timeZone = 'UTC') {
  const actor = await updateProfile(await person(`person${++people}`), { timeZone, locale: 'en-GB' });
  const browser = service.newBrowser();
  await subscribe(actor, browser.subscription, 'https://todo.example.org');
  return { ...actor, browser };
}

/** Alice's list, which she shares with Bob. */
async function scene(bobZone?) {
  const [alice, bob] = [await subscriber(), await subscriber(bobZone)];
  const { id: checklist } = await createChecklist(alice, { title: 'Home' });
  await addMember(alice, checklist, { userName: bob.userName, role: 'editor' });
  const add = async (more) => (await addItem(alice, { itemText: 'Bins', checklist, ...more })).item.id;
  return { alice, bob, checklist, add };
}

/** The background work at that time, as three instances would do it together. */
async function at(time) {
  vi.setSystemTime(`2030-03-${time}Z`);
  for (const kind of ['notice', 'reminders', 'push'] as const) await Promise.all([1, 2, 3].map(() => work(kind)));
}

test('each reminder arrives once, at its time, for everyone who can act on the item', async () => {
  const { alice, bob, checklist, add } = await scene();
  const viewer = await subscriber();
  await addMember(alice, checklist, { userName: viewer.userName, role: 'viewer' });
  const id = await add({ due: '2030-03-09T18:00', reminders: [60, 0] });
  await at('09T16:59');
  expect(alice.browser.messages).toEqual([]);
  await at('09T17:00');
  await updateItem(alice, id, { notes: 'Green one' });
  await at('09T17:01');
  expect(alice.browser.messages).toEqual([
    { title: 'Bins', body: 'Due: Today 18:00 · Home', path: `/items/${id}`, tag: `item-${id}` },
  ]);
  expect(alice.browser.last.sender.sub).toBe('https://todo.example.org');
  await at('09T18:00');
  await at('10T18:00');
  expect([alice, bob, viewer].map(({ browser }) => browser.messages.length)).toEqual([2, 2, 0]);
});

test('each person is told in their own language, whoever’s request woke the queue', async () => {
  const { alice, bob, add } = await scene();
  await updateProfile(bob, { locale: PSEUDO });
  await add({ due: '2030-03-09', reminders: [0] });
  await inLanguage(PSEUDO, () => at('09T09:00'));
  expect([alice, bob].map(({ browser }) => browser.messages[0].body)).toEqual([
    'Due: Today · Home',
    '⟦Đúé: ⟦Ţóđáý⟧⟧ · Home',
  ]);
});

test('an all-day item counts from 09:00 where each person is, and is silent without a reminder', async () => {
  const { alice, bob, add } = await scene('Asia/Tokyo');
  await add({ due: '2030-03-09', reminders: [0] });
  await add({ due: '2030-03-09', itemText: 'Silent' });
  for (const [time, counts] of Object.entries({ '08T23:59': [0, 0], '09T00:00': [0, 1], '09T09:00': [1, 1] })) {
    await at(time);
    expect([alice, bob].map(({ browser }) => browser.messages.length)).toEqual(counts);
  }
});

test('an item written after its reminder does not remind, and a repeating one reminds again', async () => {
  const { alice, add } = await scene();
  await add({ due: '2030-03-01T11:00', itemText: 'Late' });
  await add({ due: '2030-03-01', reminders: [0], itemText: 'Late, all day' });
  const id = await add({ due: '2030-03-01T13:00', repeat: 'FREQ=DAILY' });
  await at('01T13:00');
  await updateItem(alice, id, { finished: true });
  await at('02T13:00');
  expect(alice.browser.titles()).toEqual(['Bins', 'Bins']);
});

test('the assignee alone is told and reminded, and not of what they took themselves', async () => {
  const { alice, bob, add } = await scene();
  await add({ assignee: bob.userId, due: '2030-03-02T08:00' });
  await add({ assignee: alice.userId });
  await at('01T12:01');
  await at('02T08:00');
  expect(bob.browser.messages.map(({ body }) => body)).toEqual([
    `Assigned to you by ${alice.userName} · Due: Tomorrow 08:00 · Home`,
    'Due: Today 08:00 · Home',
  ]);
  expect(alice.browser.messages).toEqual([]);
});

test.for<[string, (scene, id) => unknown]>([
  ['ticked', ({ alice }, id) => updateItem(alice, id, { finished: true })],
  ['deleted', ({ alice }, id) => deleteItem(alice, id)],
  ['put off', ({ alice }, id) => updateItem(alice, id, { due: '2031-01-01' })],
  ['given to another', ({ alice }, id) => updateItem(alice, id, { assignee: alice.userId })],
  ['archived', ({ alice, checklist }) => updateChecklist(alice, checklist, { archived: true })],
  ['in a deleted list', ({ alice, checklist }) => deleteChecklist(alice, checklist)],
  ['no longer shared', ({ alice, bob, checklist }) => removeMember(alice, checklist, bob.userId)],
  ['half a day old', () => vi.setSystemTime('2030-03-03T00:00Z')],
])('a waiting reminder is dropped once its item is %s', async ([, change]) => {
  const set = await scene();
  const id = await set.add({ due: '2030-03-02T08:00' });
  vi.setSystemTime('2030-03-02T08:00Z');
  await work('reminders');
  expect(await listNotices(set.bob)).toHaveLength(1);
  await change(set, id);
  await work('push');
  expect(set.bob.browser.requests).toBe(0);
  expect(await listNotices(set.bob)).toEqual([]);
});

test('many at once become one notification, which fits a push service however long the texts', async () => {
  const { bob, add } = await scene();
  for (let count = 0; count < 5; count++) await add({ assignee: bob.userId, itemText: '🥛'.repeat(900) });
  await at('01T12:01');
  expect(bob.browser.messages).toMatchObject([{ title: '5 items were assigned to you', path: '/assigned' }]);
  expect(bob.browser.last.bytes).toBeLessThan(4096);
});

test('a busy service is tried again, a dead subscription is dropped, and a redirect is not followed', async () => {
  const { bob, add } = await scene();
  const [busy, dead, moved, target] = [1, 2, 3, 4].map(service.newBrowser);
  for (const { subscription } of [busy, dead, moved]) await subscribe(bob, subscription, 'http://localhost');
  Object.assign(moved, { status: 307, headers: { location: target.subscription.endpoint } });
  [busy.status, dead.status] = [503, 410];
  await add({ assignee: bob.userId });
  await at('01T12:01');
  busy.status = 201;
  await at('01T12:03');
  await at('01T13:00');
  expect([bob.browser, busy, dead, moved, target].map(({ requests }) => requests)).toEqual([1, 2, 1, 1, 0]);
  expect(busy.titles()).toEqual(['Bins']);
  expect((await listSubscriptions(bob)).map(({ endpoint }) => endpoint)).not.toContain(dead.subscription.endpoint);
});

test('an assignment is listed at once, and its job then tells of it no second time', async () => {
  const { bob, add } = await scene();
  await add({ assignee: bob.userId });
  expect(await listNotices(bob)).toMatchObject([{ title: 'Bins' }]);
  await at('01T12:01');
  expect(bob.browser.titles()).toEqual(['Bins']);
});

test('a notice that still holds is listed, however many later ones no longer do', async () => {
  const { alice, bob, add } = await scene();
  await add({ assignee: bob.userId, itemText: 'Kept' });
  await work('notice');
  const itemId = await add({ assignee: alice.userId });
  const notice = (count) => ({ userId: bob.userId, itemId, kind: 'assigned', at: new Date(Date.now() - count) });
  await write((db) => db.notice.createMany({ data: Array.from({ length: 200 }, (_, count) => notice(count)) }));
  expect(await listNotices(bob)).toMatchObject([{ title: 'Kept' }]);
});

test.for<[number, string, string, string]>([
  [429, '10', '13:00:09', '13:00:10'],
  [429, '7200', '14:59:59', '15:00:00'],
  [406, 'Fri, 01 Mar 2030 13:20:00 GMT', '13:19:59', '13:20:00'],
  [503, 'soon', '13:00:59', '13:01:00'],
])('after %i with Retry-After: %s, nothing is sent until then', async ([status, wait, early, due]) => {
  const { bob, add } = await scene();
  for (const text of ['One', 'Two']) await add({ assignee: bob.userId, itemText: text });
  Object.assign(bob.browser, { status, headers: { 'retry-after': wait } });
  await at('01T13:00:00');
  bob.browser.status = 201;
  await at(`01T${early}`);
  expect(bob.browser.requests).toBe(1);
  await at(`01T${due}`);
  expect(bob.browser.titles()).toEqual(['One', 'Two']);
});

test('a late message has what is left of its time, and a signature serves for hours but never expired', async () => {
  const { bob, add } = await scene();
  const sent: any[] = [];
  for (const [written, delivered] of [
    ['20T00:00', '20T01:00'],
    ['20T04:00', '20T04:30'],
    ['20T13:00', '20T13:01'],
  ]) {
    vi.setSystemTime(`2030-03-${written}Z`);
    await add({ assignee: bob.userId });
    await at(delivered);
    sent.push(bob.browser.last.headers);
    expect(bob.browser.last.sender.exp).toBeGreaterThan(Date.now() / 1000 + 3600);
  }
  expect(sent.map(({ ttl }) => Math.round(ttl / 60))).toEqual([660, 690, 719]);
  expect(sent.map(({ authorization }) => authorization === sent[0].authorization)).toEqual([true, true, false]);
});

async function subjectFrom(origin, browser = service.newBrowser()) {
  const actor = await person(`person${++people}`);
  await sendTrial(actor, (await subscribe(actor, browser.subscription, origin)).id);
  return browser.last.sender.sub;
}

test.each([
  'https://nas.local',
  'https://nas',
  'https://NAS.home.arpa.:8443',
  'https://todo.lan',
  'https://192.168.1.5',
  'https://[fd00::1]',
  'http://todo.example.org',
])('a push service is not given %s as the sender', async (origin) => {
  expect(await subjectFrom(origin)).toBe('mailto:ticklist@example.org');
});

test('a name that a push service turns down as the sender is not given to it again', async () => {
  const browser = Object.assign(service.newBrowser(), { refusesSubject: (subject) => subject.endsWith('.attic') });
  for (const requests of [2, 3]) {
    expect(await subjectFrom('https://todo.attic', browser)).toBe('mailto:ticklist@example.org');
    expect(browser.requests).toBe(requests);
  }
});

test('PUSH_CONTACT names the sender', async () => {
  onTestFinished(() => void (config().pushContact = undefined));
  config().pushContact = readConfig({ PUSH_CONTACT: 'ann@example.org' }).pushContact;
  expect(await subjectFrom('https://todo.example.org')).toBe('mailto:ann@example.org');
});
