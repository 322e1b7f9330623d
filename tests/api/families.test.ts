// What a change does to the items around it, and what its Undo puts back.
import { expect, test } from 'vitest';
import { useServer } from '../support/suite';

const server = await useServer();
const [alice, bob] = [await server.newUser(), await server.newUser('bob')];

/** Each line is an item, with a dash for each level and a tick if it is finished. */
async function listOf(lines: string[], fields = {}) {
  const above: number[] = [];
  const entries = lines.map((line, index) => {
    const [, dashes, itemText, tick] = /^(-*)(\w+)( ✓)?$/.exec(line)!;
    above[dashes.length] = index + 1;
    return {
      checklistItemId: index + 1,
      itemText,
      finished: !!tick,
      parent: above[dashes.length - 1],
      ...fields[itemText],
    };
  });
  const { checklistId, checklistItems } = await alice.newList('List', entries);
  const items = async () => (await alice.must('GET', `/api/checklists/${checklistId}`)).checklistItems;
  async function outline() {
    const dashes = new Map();
    return (await items()).map(({ checklistItemId, parent, itemText, finished }) => {
      dashes.set(checklistItemId, parent ? `${dashes.get(parent)}-` : '');
      return `${dashes.get(checklistItemId)}${itemText}${finished ? ' ✓' : ''}`;
    });
  }
  const ids = Object.fromEntries(checklistItems.map((item) => [item.itemText, item.checklistItemId]));
  return { checklistId, ids, items, outline };
}

const send = (operation, caller = alice) => caller.must('POST', '/api/batch', { operations: [operation] });
const update = (checklistItemId, changes, caller?) => send({ updateItem: { checklistItemId, ...changes } }, caller);
const share = ({ checklistId }) =>
  alice.must('POST', `/api/checklists/${checklistId}/members`, { userName: bob.name, role: 'editor' });

test('unticking a sub-item reopens those above it, and no other', async () => {
  const list = await listOf(['a ✓', '-b ✓', '--c ✓', '--d ✓', '-e ✓']);
  await alice.must('PATCH', `/api/checklistitems/${list.ids.c}`, { finished: false });
  expect(await list.outline()).toEqual(['a', '-b', '--c', '--d ✓', '-e ✓']);
});

test('a parent that reopens gives back the completion that ended its series', async () => {
  const list = await listOf(['a', '-b'], { a: { due: '2090-01-01', repeat: 'FREQ=DAILY;COUNT=1' } });
  await update(list.ids.a, { finished: true });
  await update(list.ids.b, { finished: false });
  expect(await list.outline()).toEqual(['a', '-b']);
  expect(await alice.must('GET', `/api/checklistitems/${list.ids.a}/completions`)).toEqual([]);
});

test('a whole list is stored with the ticks that it states', async () => {
  const list = await listOf(['a ✓', '-b ✓']);
  const [a, b] = await list.items();
  await alice.must('PATCH', `/api/checklists/${list.checklistId}`, { checklistItems: [a, { ...b, finished: false }] });
  expect(await list.outline()).toEqual(['a ✓', '-b']);
});

test('undoing a tick leaves ticked only what was ticked before, however often it is sent', async () => {
  const list = await listOf(['a', '-b', '--c', '-d ✓']);
  await update(list.ids.a, { finished: true });
  for (let times = 0; times < 2; times++) await send({ undoTick: { checklistItemId: list.ids.a } });
  expect(await list.outline()).toEqual(['a', '-b', '--c', '-d ✓']);
});

test('undoing the tick of a repeat takes back that occurrence alone', async () => {
  const list = await listOf(['a', '-b ✓'], { a: { due: '2090-01-01', repeat: 'FREQ=DAILY' } });
  const checklistItemId = list.ids.a;
  for (const occurrence of ['2090-01-01', '2090-01-02']) await update(checklistItemId, { finished: true, occurrence });
  const statusOf = async (occurrence?) =>
    (await alice.post('/api/batch', { operations: [{ undoTick: { checklistItemId, occurrence } }] })).status;
  expect([await statusOf(), await statusOf('2090-01-01')]).toEqual([422, 409]);
  expect([await statusOf('2090-01-02'), await statusOf('2090-01-02')]).toEqual([200, 200]);
  expect(await list.items()).toMatchObject([{ due: '2090-01-02' }, { finished: false }]);
  await send({ undoTick: { checklistItemId, occurrence: '2090-01-01' } });
  expect(await list.items()).toMatchObject([{ due: '2090-01-01' }, { finished: true }]);
});

test.for([{}, { due: '2090-01-01', repeat: 'FREQ=DAILY' }])(
  'an Undo leaves someone else’s ticks theirs (%j)',
  async (a) => {
    const list = await listOf(['a', '-b'], { a });
    const ticks = () => alice.must('GET', `/api/checklists/${list.checklistId}/ticks`);
    const named = { checklistItemId: list.ids.a, occurrence: a.due };
    await share(list);
    await update(list.ids.b, { finished: true }, bob);
    const before = await ticks();
    await send({ updateItem: { ...named, finished: true } });
    await send({ undoTick: named });
    expect(await ticks()).toEqual(before);

    for (const caller of [bob, alice]) await send({ updateItem: { ...named, finished: true } }, caller);
    const ticked = await list.items();
    await send({ undoTick: named });
    expect(await list.items()).toEqual(ticked);
  },
);

test('undoing a new date puts the series back as it was', async () => {
  const list = await listOf(['rent'], { rent: { due: '2090-01-31', repeat: 'FREQ=MONTHLY;COUNT=3' } });
  const checklistItemId = list.ids.rent;
  await update(checklistItemId, { finished: true });
  await update(checklistItemId, { due: null, repeat: null });
  await send({ undoSchedule: { checklistItemId } });
  await update(checklistItemId, { finished: true, occurrence: '2090-02-28' });
  expect(await list.items()).toMatchObject([{ due: '2090-03-31', finished: false }]);
  await update(checklistItemId, { finished: true, occurrence: '2090-03-31' });
  expect(await list.outline()).toEqual(['rent ✓']);
});

test('a new date is not undone over a later tick, or over someone else’s date', async () => {
  const daily = { due: '2090-01-01', repeat: 'FREQ=DAILY' };
  const list = await listOf(['a', 'b'], { a: daily, b: daily });
  await share(list);
  for (const [name, since] of Object.entries({ a: { finished: true }, b: { due: '2090-02-02' } })) {
    await update(list.ids[name], { due: '2090-02-01' });
    await update(list.ids[name], since, bob);
    const undo = await alice.post('/api/batch', {
      operations: [{ undoSchedule: { checklistItemId: list.ids[name] } }],
    });
    expect([undo.status, undo.body.detail]).toEqual([409, expect.stringContaining('ticked or rescheduled since')]);
  }
  expect(await list.items()).toMatchObject([{ due: '2090-02-02' }, { due: '2090-02-02' }]);
});

test('undoing a move restores the list, the place and every assignee that it dropped', async () => {
  const [home, other] = [await listOf(['a', '-b', '-c', '--d', '-e']), await listOf([])];
  await share(home);
  for (const name of 'cd') await update(home.ids[name], { assignee: bob.userId });
  const before = await home.items();
  await update(home.ids.c, { checklist: other.checklistId });
  expect((await other.items()).map(({ assignee }) => assignee)).toEqual([undefined, undefined]);
  await send({ undoMove: { checklistItemId: home.ids.c } });
  expect(await home.items()).toEqual(before);

  const again = await alice.post('/api/batch', { operations: [{ undoMove: { checklistItemId: home.ids.c } }] });
  expect([again.status, again.body.detail]).toEqual([409, 'This item has no move to undo.']);
});

test('a move is undone as nearly as the list still allows', async () => {
  const [home, other] = [await listOf(['a', 'b', 'c', 'd', '-e']), await listOf([])];
  await share(home);
  await update(home.ids.c, { assignee: bob.userId });
  for (const name of 'ce') await update(home.ids[name], { checklist: other.checklistId });
  for (const name of 'bd') await send({ deleteItem: { checklistItemId: home.ids[name] } });
  await alice.must('DELETE', `/api/checklists/${home.checklistId}/members/${bob.userId}`);
  for (const name of 'ec') await send({ undoMove: { checklistItemId: home.ids[name] } });
  expect(await home.outline()).toEqual(['a', 'c', 'e']);
  expect((await home.items())[1].assignee).toBeUndefined();
});

test('nobody can undo the move of another, nor learn where it came from', async () => {
  const [secret, shared] = [await listOf(['a']), await listOf([])];
  await share(shared);
  await update(secret.ids.a, { checklist: shared.checklistId });
  const undo = await bob.post('/api/batch', { operations: [{ undoMove: { checklistItemId: secret.ids.a } }] });
  expect(undo.status).toBe(409);
  const { meta } = await alice.must('GET', `/api/checklists/${secret.checklistId}?meta=true`);
  for (const path of [`/api/checklists/${shared.checklistId}/activity`, '/api/export?format=json'])
    expect(JSON.stringify(await bob.must('GET', path))).not.toContain(meta.uid);
});

test('the Inbox cannot be archived or made a template, so what is added to it stays in sight', async () => {
  const { checklist } = await alice.must('POST', '/api/checklistitems', { itemText: 'Loose' });
  for (const flag of ['archived', 'template']) {
    const { status, body } = await alice.patch(`/api/checklists/${checklist}`, { [flag]: true });
    expect([status, body.detail]).toEqual([409, expect.stringContaining('The Inbox cannot be archived')]);
  }
});

test('a batch gives its changes when asked, but not those of a list where they are many', async () => {
  const many = Array.from({ length: 200 }, (_, n) => `-x${n}`);
  const [small, large] = [await listOf(['a', '-b', 'c']), await listOf(['a', ...many])];
  const operations = [small, large].map(({ ids }) => ({ updateItem: { checklistItemId: ids.a, finished: true } }));
  const { changes } = await alice.must('POST', '/api/batch?meta=true', { operations, changes: true });
  const fetched = await alice.must('GET', `/api/checklists/${small.checklistId}/changes?since=1&meta=true`);
  expect(changes).toEqual([{ since: 1, ...fetched }]);
  expect(fetched.items).toMatchObject([{ finished: true }, { finished: true }]);
});
