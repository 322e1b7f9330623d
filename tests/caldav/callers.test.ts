import { expect, test } from 'vitest';
import { basic, client } from '../support/client';
import { useServer } from '../support/suite';
import { homeOf, newCalendar, prop, propfind, refusal, set, syncBody, todo, xml } from './support';

const server = await useServer();
const [owner, stranger, viewer, editor, removed] = await Promise.all(
  ['owner', 'stranger', 'viewer', 'editor', 'removed'].map((name) => server.newUser(name)),
);

const admin = { ...server.admin, name: 'admin', userId: 1 };

async function tokenCaller(options, { must, name } = owner!) {
  const { token } = await must('POST', '/api/tokens', { name: 'Phone', ...options });
  return { ...client(server.url, { authorization: basic(name, token) }), name };
}

const CALLERS = {
  nobody: () => ({ ...server.nobody, name: owner!.name }),
  stranger: () => stranger,
  'removed member': () => removed,
  'admin’s full token': () => tokenCaller({}, admin),
  'admin’s lists token': () => tokenCaller({ scope: 'lists' }, admin),
  'token for another list': (_list, other) => tokenCaller({ checklist: other.id }),
  'read token': () => tokenCaller({ scope: 'read' }),
  viewer: () => viewer,
  'token for this list': (list) => tokenCaller({ checklist: list.id }),
  editor: () => editor,
  'lists token': () => tokenCaller({ scope: 'lists' }),
  owner: () => owner,
};

const ICS = { 'content-type': 'text/calendar' };
const multiget = ({ item }) => xml('C:calendar-multiget', `${prop('C:calendar-data')}<D:href>${item}</D:href>`);
const rename = xml('D:propertyupdate', set('<D:displayname>Renamed</D:displayname>'));
const reorder = xml('D:propertyupdate', set('<I:calendar-order>5</I:calendar-order>'));

// One status for each of CALLERS, in its order.
// prettier-ignore
const TABLE: [string, (at) => any[], number[]][] = [
  ['OPTIONS',         (at) => [at.list],                                            [200, 200, 200, 200, 200, 200, 200, 200, 200, 200, 200, 200]],
  ['GET list',        (at) => [at.list],                                            [401, 404, 404, 404, 404, 404, 200, 200, 200, 200, 200, 200]],
  ['GET item',        (at) => [at.item],                                            [401, 404, 404, 404, 404, 404, 200, 200, 200, 200, 200, 200]],
  ['HEAD item',       (at) => [at.item],                                            [401, 404, 404, 404, 404, 404, 200, 200, 200, 200, 200, 200]],
  ['PROPFIND home',   (at) => [at.home],                                            [401, 207, 207, 207, 207, 207, 207, 207, 207, 207, 207, 207]],
  ['PROPFIND owner',  () => [homeOf(owner!)],                                       [401, 404, 404, 404, 404, 207, 207, 404, 207, 404, 207, 207]],
  ['PROPFIND list',   (at) => [at.list],                                            [401, 404, 404, 404, 404, 404, 207, 207, 207, 207, 207, 207]],
  ['PROPFIND item',   (at) => [at.item],                                            [401, 404, 404, 404, 404, 404, 207, 207, 207, 207, 207, 207]],
  ['REPORT query',    (at) => [at.list, xml('C:calendar-query')],                   [401, 404, 404, 404, 404, 404, 207, 207, 207, 207, 207, 207]],
  ['REPORT multiget', (at) => [at.list, multiget(at)],                              [401, 404, 404, 404, 404, 404, 207, 207, 207, 207, 207, 207]],
  ['REPORT sync',     (at) => [at.list, syncBody()],                                [401, 404, 404, 404, 404, 404, 207, 207, 207, 207, 207, 207]],
  ['PUT new',         (at) => [`${at.list}new.ics`, todo('new'), ICS],              [401, 404, 404, 404, 404, 404, 403, 403, 201, 201, 201, 201]],
  ['PUT item',        (at) => [at.item, todo('a', 'STATUS:COMPLETED'), ICS],        [401, 404, 404, 404, 404, 404, 403, 403, 204, 204, 204, 204]],
  ['PROPPATCH name',  (at) => [at.list, rename],                                    [401, 404, 404, 404, 404, 404, 403, 403, 207, 207, 207, 207]],
  ['PROPPATCH order', (at) => [at.list, reorder],                                   [401, 404, 404, 404, 404, 404, 403, 207, 403, 207, 207, 207]],
  ['MOVE out',        (at) => [`${at.list}b.ics`, '', { destination: `${at.other}b.ics` }], [401, 404, 404, 404, 404, 404, 403, 403, 409, 201, 201, 201]],
  ['MOVE in',         (at) => [`${at.other}c.ics`, '', { destination: `${at.list}c.ics` }], [401, 409, 409, 409, 409, 409, 403, 403, 404, 201, 201, 201]],
  ['COPY item',       (at) => [at.item, '', { destination: `${at.other}a.ics` }],   [401, 405, 405, 405, 405, 405, 405, 405, 405, 405, 405, 405]],
  ['DELETE item',     (at) => [at.item],                                            [401, 404, 404, 404, 404, 404, 403, 403, 204, 204, 204, 204]],
  ['MKCALENDAR',      (at) => [`${at.home}${crypto.randomUUID()}/`],                [401, 201, 201, 201, 201, 403, 403, 201, 403, 201, 201, 201]],
  ['MKCOL',           (at) => [`${at.home}${crypto.randomUUID()}/`, xml('D:mkcol', set('<D:resourcetype><C:calendar/></D:resourcetype>'))], [401, 201, 201, 201, 201, 403, 403, 201, 403, 201, 201, 201]],
  ['DELETE list',     (at) => [at.list],                                            [401, 404, 404, 404, 404, 404, 403, 403, 403, 403, 204, 204]],
];

test.each(Object.keys(CALLERS).map((kind, column) => [kind, column] as const))(
  'every method, as %s',
  async (kind, column) => {
    const list = await newCalendar(owner!, [], 'Private');
    for (const uid of ['a', 'b']) await list.add(uid, 'SUMMARY:Private');
    const members = `/api/checklists/${list.id}/members`;
    for (const [{ name }, role] of [
      [viewer!, 'viewer'],
      [editor!, 'editor'],
      [removed!, 'editor'],
    ] as const) {
      await owner!.must('POST', members, { userName: name, role });
    }
    await owner!.must('DELETE', `${members}/${removed!.userId}`);
    // A list of the caller's own account.
    const account = { stranger, viewer, editor, 'removed member': removed }[kind];
    const other = await newCalendar(kind.startsWith('admin') ? admin : (account ?? owner!));
    await other.add('c');

    const caller = await CALLERS[kind](list, other);
    const home = homeOf(caller);
    const at = { home, list: `${home}${list.uid}/`, item: `${home}${list.uid}/a.ics`, other: other.path };
    const [blind, readOnly] = [column <= 5, column <= 7];
    if (!blind) {
      const [found] = await propfind(caller, at.list, 0, 'D:current-user-privilege-set');
      expect(found!.parts['current-user-privilege-set'].includes('write-content')).toBe(!readOnly);
    }
    const ctag = async () => (await propfind(owner!, list.path, 0, 'CS:getctag'))[0]!.props.getctag;
    let before = await ctag();
    for (const [name, request, statuses] of TABLE) {
      const [method] = name.split(' ');
      const { status, text } = await caller.send(method, ...request(at));
      expect(`${name} ${status}`).toBe(`${name} ${statuses[column]}`);
      if (blind) expect(text).not.toContain(list.uid);
      if (/^(OPTIONS|GET|HEAD|PROPFIND|REPORT)/.test(name) || (status === 204 && name === 'DELETE list')) continue;
      const after = await ctag();
      expect([name, after !== before]).toEqual([name, status < 300 && !name.startsWith('MK')]);
      before = after;
    }
  },
);

test('another site cannot write with credentials that a browser holds, and a share link is nobody', async () => {
  const list = await newCalendar(owner!);
  expect(refusal(await list.put('a.ics', todo('a'), { 'sec-fetch-site': 'cross-site' }))[0]).toBe(403);
  expect(await list.items()).toEqual([]);
  const link = await owner!.must('POST', `/api/checklists/${list.id}/links`, { role: 'editor' });
  const secret = /tll_[\w-]+/.exec(JSON.stringify(link))![0];
  expect((await server.bearer(secret).send('PROPFIND', list.path)).status).toBe(401);
});
