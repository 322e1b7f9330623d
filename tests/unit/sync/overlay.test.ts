import { expect, test } from 'vitest';
import { newUid } from '@/sync/held';
import { overlaid, rehearse } from '@/sync/overlay';
import { header, item } from './support';

const account = { userId: 7 };

function listsOf(items) {
  const held = new Map(items.map((one) => [one.meta.uid, one]));
  return new Map([[1, { header: header(1), members: [], items: held, version: 1, whole: true }]]) as any;
}

const lay = (lists, operations) =>
  overlaid(
    lists,
    rehearse(
      lists,
      operations.map((operation) => ({ operation })),
      account,
    ).entries,
    account,
  );
const textsIn = (lists) => [...lists.get(1).items.values()].map(({ itemText }) => itemText);

test('the work of a paste grows with the paste, and not with the paste times the list', () => {
  let looks = 0;
  const watched = (one) => new Proxy(one, { get: (target, key) => (looks++, target[key]) });
  const positioned = (n) =>
    item(n + 1, 1, { meta: { ...item(n + 1, 1).meta, position: `d${String(n).padStart(4, '0')}` } });
  const lists = listsOf(Array.from({ length: 5000 }, (_, n) => watched(positioned(n))));
  function looksFor(lines) {
    looks = 0;
    const adds = Array.from({ length: lines }, () => ({ addItem: { uid: newUid(), itemText: 'x', checklist: 1 } }));
    expect(lay(lists, adds).get(1)!.items.size).toBe(5000 + lines);
    return looks;
  }
  looksFor(1);
  expect((looksFor(1000) - looksFor(1)) / 1000).toBeLessThan(200);
});

test('a change that is refused halfway shows no part of itself, and holds up no other', () => {
  const lists = listsOf([item(1, 1), item(2, 1)]);
  const laid = lay(lists, [
    { updateItem: { checklistItemId: 'uid 2', parent: 'uid 1', due: 'never' } },
    { updateItem: { checklistItemId: 'uid 1', itemText: 'renamed' } },
  ]);
  expect(textsIn(laid)).toEqual(['renamed', 'item 2']);
  expect(laid.get(1)!.items.get('uid 2')!.parent).toBeUndefined();
});

test('an operation that only a later version knows is not taken for another', () => {
  const lists = listsOf([item(1, 1, { finished: true })]);
  const entry = {
    operation: { skipItem: { checklistItemId: 'uid 1' } },
    before: [item(1, 1)],
    id: 'a',
    at: '2030-01-01',
  };
  expect(overlaid(lists, [entry as any], account).get(1)).toBe(lists.get(1));
});

test('a loop that two people’s moves have made ends every walk', () => {
  const lists = listsOf([item(1, 1, { parent: 2 }), item(2, 1, { parent: 1 })]);
  const ticks = [true, false].map((finished) => ({ updateItem: { checklistItemId: 'uid 1', finished } }));
  expect(textsIn(lay(lists, [...ticks, { deleteItem: { checklistItemId: 'uid 1' } }]))).toEqual([]);
});
