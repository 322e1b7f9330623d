// Every write, by every door, and the events that it must leave.
import { expect, test } from 'vitest';
import { homeOf, set, todo, xml } from '../caldav/support';
import { useServer } from '../support/suite';
import { newSubscription, setScene, SETTINGS } from './callers/scene';
import { backstage } from './support/backstage';
import { contractOf } from './support/contract';

const server = await useServer(SETTINGS);
const contract = await contractOf(server);
const { ids, callers } = await setScene(server);
const { owner, editor, admin, editLink, stranger } = callers;
const { list, item, repeating, trashedItem, trashedList } = ids;
const { checklistId: other, meta } = await owner.must('POST', '/api/checklists?meta=true', { title: 'Elsewhere' });
const { uid } = (await owner.must('GET', `/api/checklists/${list}?meta=true`)).meta;
const [calendar, elsewhere] = [uid, meta.uid].map((name) => `${homeOf(owner)}${name}/`);
const resource = `${calendar}a.ics`;
const ICS = { 'content-type': 'text/calendar' };
await owner.put(resource, todo('a', 'SUMMARY:A'), ICS);
const { checklistItemId: moved } = await owner.must('POST', '/api/checklistitems', {
  itemText: 'Moved',
  checklist: list,
});
await owner.must('PATCH', `/api/checklistitems/${moved}`, { after: null, finished: true });
const weekly = { itemText: 'Bins', checklist: list, due: '2090-01-02', repeat: 'FREQ=WEEKLY' };
const { checklistItemId: rescheduled } = await owner.must('POST', '/api/checklistitems', weekly);
await owner.must('PATCH', `/api/checklistitems/${rescheduled}`, { due: '2090-01-04' });
const { importId: addedToList } = await owner.must('POST', `/api/import?checklist=${list}`, '- [ ] Added');
const exported = (await owner.get('/api/export')).text;
const database = await backstage(server.databaseUrl);

interface Case {
  operation: string;
  /** Each event as its subject's kind and its action, in order. */
  events: string[];
  body?: unknown;
  /** What the path's parameters stand for, where it is not the scene's usual. */
  at?: Record<string, number>;
  /** In place of the operation's own. */
  path?: string;
  headers?: Record<string, string>;
  by?: any;
  /** Whether it does more when it is sent again. Otherwise that must leave no event. */
  repeats?: boolean;
}

const LIST = '/api/checklists/{id}';
const ITEM = '/api/checklistitems/{id}';
const repeats = true;
const does = (operation, events: string, more: Partial<Case> = {}): Case => ({
  operation,
  events: events ? events.split(', ') : [],
  ...more,
});
const batch = (operation, events, more = {}) =>
  does('POST /api/batch', events, { body: { operations: [operation] }, ...more });
const dav = (method, path, events, body?, more = {}) => does(`${method} /dav`, events, { path, body, ...more });
const update = (content) => xml('D:propertyupdate', set(content));

// prettier-ignore
const CASES: Case[] = [
  does('POST /api/checklists', 'list created', { body: { title: 'New', checklistItems: [{ itemText: 'a' }] }, repeats }),
  does(`PUT ${LIST}`, 'list renamed, item added', { at: { id: other }, body: { title: 'New', checklistItems: [{ itemText: 'a' }] }, repeats }),
  does(`PATCH ${LIST}`, 'list renamed, list recolored', { body: { title: 'New', color: '#aabbcc' }, by: editor }),
  does(`PATCH ${LIST}`, 'list archived, list templated', { body: { archived: true, template: true } }),
  does(`PATCH ${LIST}`, 'list reordered', { body: { after: other } }),
  does(`DELETE ${LIST}`, 'list trashed'),
  does(`POST ${LIST}/restore`, 'list restored', { at: { id: trashedList } }),
  does(`POST ${LIST}/reset`, 'list reset'),
  does(`POST ${LIST}/reset/undo`, 'list reset-undone'),
  does(`POST ${LIST}/duplicate`, 'list created', { repeats }),
  does(`POST ${LIST}/template`, 'list created', { repeats }),
  does(`POST ${LIST}/runs`, 'list created', { repeats }),

  does('POST /api/checklistitems', 'item added', { body: { itemText: 'New', checklist: list }, by: editLink, repeats }),
  does('POST /api/checklistitems', 'list created, item added', { body: { itemText: 'To the Inbox' }, repeats }),
  does(`PUT ${ITEM}`, 'item edited', { body: { itemText: 'New' } }),
  does(`PATCH ${ITEM}`, 'item ticked', { body: { finished: true }, by: editor }),
  does(`PATCH ${ITEM}`, 'item unticked', { at: { id: moved }, body: { finished: false } }),
  does(`PATCH ${ITEM}`, 'item assigned', { body: { assignee: owner.userId } }),
  does(`PATCH ${ITEM}`, 'item moved', { body: { after: repeating } }),
  does(`PATCH ${ITEM}`, 'item moved-out, item moved-in', { body: { checklist: other } }),
  does(`DELETE ${ITEM}`, 'item deleted'),
  does(`POST ${ITEM}/restore`, 'item restored', { at: { id: trashedItem } }),
  does(`POST ${ITEM}/completions/undo`, 'item unticked', { at: { id: repeating } }),

  batch({ addItem: { itemText: 'New', checklist: list } }, 'item added', { repeats }),
  batch({ updateItem: { checklistItemId: item, notes: 'New' } }, 'item edited'),
  batch({ deleteItem: { checklistItemId: item } }, 'item deleted'),
  batch({ restoreItem: { checklistItemId: trashedItem } }, 'item restored'),
  batch({ undoCompletion: { checklistItemId: repeating } }, 'item unticked'),
  batch({ undoTick: { checklistItemId: moved } }, 'item unticked'),
  batch({ undoMove: { checklistItemId: moved } }, 'item moved'),
  batch({ undoSchedule: { checklistItemId: rescheduled } }, 'item edited'),
  batch({ addChecklist: { title: 'New' } }, 'list created', { repeats }),
  batch({ updateChecklist: { checklistId: list, title: 'New' } }, 'list renamed'),
  batch({ deleteChecklist: { checklistId: list } }, 'list trashed'),
  batch({ restoreChecklist: { checklistId: trashedList } }, 'list restored'),

  does(`POST ${LIST}/members`, 'member shared', { body: { userName: 'newcomer', role: 'editor' } }),
  does(`PATCH ${LIST}/members/{userId}`, 'member role-changed', { body: { role: 'owner' } }),
  does(`DELETE ${LIST}/members/{userId}`, 'member removed', { at: { userId: editor.userId } }),
  does(`DELETE ${LIST}/members/{userId}`, 'member left', { at: { userId: editor.userId }, by: editor }),
  does(`POST ${LIST}/links`, 'link link-made', { body: { role: 'viewer' }, repeats }),
  does(`DELETE ${LIST}/links/{linkId}`, 'link link-revoked'),

  does('DELETE /api/trash', 'list purged, item purged'),
  does('DELETE /api/trash/checklists/{id}', 'list purged', { at: { id: trashedList } }),
  does('DELETE /api/trash/checklistitems/{id}', 'item purged', { at: { id: trashedItem } }),

  does('POST /api/import', 'list created, list imported', { body: '- [ ] New', repeats }),
  does('POST /api/import', 'list imported', { path: `/api/import?checklist=${list}`, body: '- [ ] New', repeats }),
  does('POST /api/import', Array(6).fill('list created, list imported').join(', '), { body: exported, by: stranger, repeats }),
  does('DELETE /api/import/{id}', 'list trashed', { at: { id: ids.importId } }),
  does('DELETE /api/import/{id}', 'item deleted', { at: { id: addedToList } }),

  // The guest is in the list, its run and the list in the trash. The owner has three lists of their own as well.
  does('DELETE /api/users/{userId}', Array(3).fill('member removed').join(', '), { by: admin }),
  does('DELETE /api/admin/users/{userId}', [...Array(3).fill('list purged'), ...Array(3).fill('member removed, member role-changed')].join(', '), { at: { userId: owner.userId }, by: admin }),

  dav('MKCALENDAR', `${homeOf(owner)}new/`, 'list created'),
  dav('MKCOL', `${homeOf(owner)}new/`, 'list created', xml('D:mkcol', set('<D:resourcetype><C:calendar/></D:resourcetype>'))),
  dav('PROPPATCH', calendar, 'list renamed', update('<D:displayname>New</D:displayname>')),
  dav('PROPPATCH', calendar, 'list reordered', update('<I:calendar-order>5</I:calendar-order>')),
  dav('DELETE', calendar, 'list trashed'),
  dav('PUT', `${calendar}b.ics`, 'item added', todo('b', 'SUMMARY:B'), { headers: ICS }),
  dav('PUT', resource, 'item edited, item ticked', todo('a', 'SUMMARY:New', 'STATUS:COMPLETED'), { headers: ICS }),
  dav('PUT', resource, 'item annotated', todo('a', 'SUMMARY:A', 'X-OWN:1'), { headers: ICS }),
  dav('PUT', resource, 'item moved', todo('a', 'SUMMARY:A', 'X-APPLE-SORT-ORDER:500'), { headers: ICS }),
  dav('MOVE', resource, 'item moved-out, item moved-in', '', { headers: { destination: `${elsewhere}a.ics` } }),
  dav('DELETE', resource, 'item deleted'),

  // These change no list.
  does('PATCH /api/me', '', { body: { locale: 'de' } }),
  does('POST /api/tokens', '', { body: { name: 'New' } }),
  does('DELETE /api/tokens/{tokenId}', ''),
  does('POST /api/push/subscriptions', '', { body: newSubscription() }),
  does('DELETE /api/push/subscriptions/{id}', '', { at: { id: ids.subscriptionId } }),
  does('POST /api/users', '', { body: { name: 'carol', password: 'a long password' }, by: admin }),
  does('PATCH /api/admin/users/{userId}', '', { body: { disabled: true }, by: admin }),
  does('POST /api/admin/users/{userId}/reset-link', '', { by: admin }),
  does('POST /api/admin/invitations', '', { by: admin }),
  does('DELETE /api/admin/invitations/{invitationId}', '', { by: admin }),
];

test('every writing operation, batch operation and CalDAV method has a case', async () => {
  const methods = (await owner.send('OPTIONS', '/dav/')).headers.get('allow').split(', ');
  const writing = [...contract.operations, ...methods.map((method) => `${method} /dav`)].filter(
    (operation) => !/^(GET|HEAD|OPTIONS|PROPFIND|REPORT) /.test(operation),
  );
  expect(new Set(CASES.map(({ operation }) => operation))).toEqual(new Set(writing));
  expect(new Set(CASES.flatMap(({ body }: any) => Object.keys(body?.operations?.[0] ?? {})))).toEqual(
    new Set(Object.keys(contract.document.components.schemas.Operation.properties)),
  );
});

/** The events that have been written, and the lists whose rows have changed in any way. */
async function written() {
  const { come, gone } = await database.differences();
  const of = (rows, table) => rows.filter((each) => each.table === table).map(({ row }) => row);
  const touched = [...come, ...gone].flatMap(({ table, row }) =>
    table === 'checklists' ? row.id : (row.checklistId ?? []),
  );
  const versionsIn = (rows) => new Map<number, number>(of(rows, 'checklists').map(({ id, version }) => [id, version]));
  // History that an import brings has no version.
  const events = of(come, 'events').filter(
    ({ id, version }) => version && !of(gone, 'events').some((old) => old.id === id),
  );
  return { events: events.sort((a, b) => a.id - b.id), touched, before: versionsIn(gone), after: versionsIn(come) };
}

test.each(CASES.map((each) => [each.operation, each.events.slice(0, 3).join(', ') || 'none', each] as const))(
  '%s: %s',
  async (operation, _, { events: expected, body, at, path, headers, by = owner, repeats }) => {
    await database.restore();
    const [method, template] = operation.split(' ');
    const values = { ...ids, id: operation.includes('checklistitems') ? item : list, ...at };
    const send = (caller) =>
      caller.send(method, path ?? template.replace(/\{(\w+)\}/g, (_, name) => values[name]), body, headers);

    expect((await send(callers.viewLink)).status).toBeGreaterThanOrEqual(400);
    expect(await database.changes(), 'after a refusal').toEqual([]);

    const { status, text } = await send(by);
    expect(status, text).toBeLessThan(300);
    const { events, touched, before, after } = await written();
    expect(events.map(({ subjectKind, action }) => `${subjectKind} ${action}`)).toEqual(expected);
    const who =
      by === editLink ? { userId: null, userName: null } : { userId: by.userId ?? 1, userName: by.name ?? 'admin' };
    for (const event of events) expect(event).toMatchObject(who);
    for (const id of new Set<number>(touched)) {
      const versions = new Set(events.filter(({ checklistId }) => checklistId === id).map(({ version }) => version));
      const from = before.get(id) ?? 0;
      // A list that was deleted for good has no row to say its last version.
      const used = Array.from({ length: (after.get(id) ?? from + 1) - from }, (_, step) => from + step + 1);
      expect([...versions], `the versions of list ${id}`).toEqual(used);
    }

    if (repeats) return;
    await send(by);
    expect((await written()).events, 'after the same again').toEqual(events);
  },
);

test('activity and exports leave out what is private or mere noise, which the log keeps', async () => {
  await database.restore();
  const path = `/api/checklists/${list}`;
  const before = await owner.must('GET', `${path}/activity`);
  await editor.must('PATCH', path, { after: trashedList });
  await owner.must('PATCH', path, { color: '#aabbcc' });
  await owner.must('PATCH', `/api/checklistitems/${item}`, { after: repeating });
  await owner.must('POST', `${path}/reset`);
  await owner.must('POST', `${path}/reset/undo`);
  await owner.must('DELETE', `/api/trash/checklistitems/${trashedItem}`);
  expect(await owner.must('GET', `${path}/activity`)).toEqual(before);
  const logged = (await written()).events.map(({ action }) => action);
  expect(logged).toEqual(['reordered', 'recolored', 'moved', 'reset', 'reset-undone', 'purged']);

  await owner.must('PATCH', `/api/checklistitems/${item}`, { checklist: other });
  await owner.must('DELETE', `${path}/members/${editor.userId}`);
  const kept = [...(await database.differences()).come, ...database.saved].map(({ row }) => row.detail).join();
  for (const key of ['origin', 'schedule', 'ticks', 'userId', 'unassigned']) expect(kept).toContain(`"${key}"`);
  for (const shown of [`${path}/activity`, `/api/checklists/${other}/activity`, '/api/export']) {
    expect((await owner.get(shown)).text).not.toMatch(
      /origin|schedule|ticks|userId|unassigned|reordered|recolored|purged/,
    );
  }
});

test('deleting a list for good leaves one event of it, with none of its words, and detaches its runs', async () => {
  await database.restore();
  await owner.must('DELETE', `/api/checklists/${list}`);
  await owner.must('DELETE', `/api/trash/checklists/${list}`);
  const { gone } = await database.differences();
  const history = (rows) => rows.filter(({ table, row }) => table === 'events' && row.checklistId === list);
  expect(history(gone)).toEqual(history(database.saved));
  expect((await written()).events).toMatchObject([
    { checklistId: list, action: 'purged', subjectText: null, detail: null },
    { action: 'detached' },
  ]);
});
