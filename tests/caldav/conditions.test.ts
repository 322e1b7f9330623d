import { expect, test } from 'vitest';
import { PROXIES } from '../api/support/proxies';
import { tally, times } from '../api/support/raw';
import { useServer } from '../support/suite';
import { homeOf, newCalendar, set, todo, xml } from './support';

const server = await useServer();
const alice = await server.newUser();

async function scene() {
  const list = await newCalendar(alice);
  await list.add('a', 'SUMMARY:First');
  const item = `${list.path}a.ics`;
  const save = async (text, headers) => (await list.put('a.ics', todo('a', `SUMMARY:${text}`), headers)).status;
  return { list, item, save, tag: (await alice.get(item)).headers.get('etag')!, token: (await list.sync()).token };
}

test.each(Object.entries(PROXIES))('a tag that %s has altered still names its state', async (_, altered) => {
  const { list, item, save, tag } = await scene();
  expect((await alice.get(item, { 'if-none-match': altered(tag) })).status).toBe(304);
  expect(await save('Second', { 'if-match': altered(tag) })).toBe(204);
  expect(await save('Lost', { 'if-match': altered(tag) })).toBe(412);
  expect(await save('Lost', { if: `([${altered(tag)}])` })).toBe(412);
  const next = altered((await alice.get(item)).headers.get('etag')!);
  expect(await save('Third', { if: `([${next}])` })).toBe(204);
  expect(await list.outline()).toEqual(['Third']);
});

test('the If header holds when every condition of one of its lists does', async () => {
  const { list, item, tag, token } = await scene();
  const cases = {
    [`(["0-0"]) ([${tag}])`]: 200,
    [`(["0-0"] [${tag}])`]: 412,
    [`(not ["0-0"] [ ${tag} ])`]: 200,
    [`(Not [${tag}])`]: 412,
    '(<urn:uuid:some-lock>)': 412,
    '(<urn:uuid:some-lock>) (Not <DAV:no-lock>)': 200,
    [`(<${token}>)`]: 412,
    [`<${list.path}> (<${token}>)`]: 200,
    [`<${list.path}gone.ics> ([${tag}]) <https://todo.example.org${item}> (["0-0"]) ([${tag}])`]: 200,
    [`</dav/calendars/admin/${list.uid}/> (<${token}>)`]: 412,
    [`<${list.path}gone.ics> (Not [${tag}])`]: 200,
    [tag]: 400,
    '()': 400,
    [`<${item}>`]: 400,
    [`([${tag}]) <${item}> ([${tag}])`]: 400,
    ['(["0-0"]) '.repeat(21)]: 400,
  };
  const seen = {};
  for (const header of Object.keys(cases)) seen[header] = (await alice.get(item, { if: header })).status;
  expect(seen).toEqual(cases);
});

test('a false If header stops every kind of write', async () => {
  const { list, item, token } = await scene();
  await list.add('b');
  const stale = { if: `<${list.path}> (<${token}>)` };
  const before = (await list.sync()).token;
  const answers = [
    await list.put('c.ics', todo('c'), stale),
    await alice.delete(item, stale),
    await alice.send('MOVE', item, '', { ...stale, destination: `${list.path}d.ics` }),
    await alice.send('PROPPATCH', list.path, xml('D:propertyupdate', set('<D:displayname>B</D:displayname>')), stale),
    await alice.send('MKCALENDAR', `${homeOf(alice)}another/`, '', stale),
    await alice.delete(list.path, stale),
  ];
  expect(tally(answers)).toEqual({ 412: 6 });
  expect((await list.sync()).token).toBe(before);
});

test('of racing writers with one sync token, exactly one wins', async () => {
  const { list, token } = await scene();
  const racing = times(8, (n) => list.put(`${n}.ics`, todo(`${n}`), { if: `<${list.path}> (<${token}>)` }));
  expect(tally(await Promise.all(racing))).toEqual({ 201: 1, 412: 7 });
});

test('a PUT of a part is refused, and not taken for the whole', async () => {
  const { list } = await scene();
  const { status, text } = await list.put('a.ics', todo('a', 'SUMMARY:Part'), { 'content-range': 'bytes 0-99/500' });
  expect([status, text]).toEqual([400, expect.stringContaining('Content-Range')]);
  expect(await list.outline()).toEqual(['First']);
});
