import { expect, test } from 'vitest';
import { slotAt } from '@/components/drag/slot';

const rows = [0, 1, 2, 0].map((depth, index) => ({ uid: 'abcd'.charAt(index), depth }));

test.each([
  ['at the top, however far right', 0, 3, 0, { depth: 0, parent: null, after: null }],
  ['between a parent and its child, however far left', 1, -2, 0, { depth: 1, parent: 'a', after: null }],
  ['after a family, at the top level', 3, 0, 0, { depth: 0, parent: null, after: 'a' }],
  ['after a family, one level in', 3, 1, 0, { depth: 1, parent: 'a', after: 'b' }],
  ['under the row above, and no deeper', 3, 7, 0, { depth: 3, parent: 'c', after: null }],
  ['no deeper than its own sub-items allow', 3, 7, 7, { depth: 1, parent: 'a', after: 'b' }],
])('a drop %s', (_, index, wished, height, slot) => {
  expect(slotAt(rows, index, wished, height)).toEqual(slot);
});
