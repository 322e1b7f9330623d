import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LIMITS } from '@/lib/limits';
import { outlineOf } from '@/rules/quick-add/paste';
import { SEED } from '@/tests/unit/dates/support';

const drawn = (pasted: string) =>
  outlineOf(pasted).map(({ text, finished, depth }) => '>'.repeat(depth) + (finished ? '✓' : '') + text);

test.each([
  ['a\r\n\tb\r\n\t\tc\r\n\r\nd', ['a', '>b', '>>c', 'd']],
  ['  - a\n      * b\n    + c\n  • d', ['a', '>b', '>c', 'd']],
  ['1. [x] a\n2) [ ] b\n- [X] c\n☑ d\n☐ e', ['✓a', 'b', '✓c', '✓d', 'e']],
  [
    '-5 degrees\n1.5 kg flour\n*bold*\n[x](link)\n2030. A year',
    ['-5 degrees', '1.5 kg flour', '*bold*', '[x](link)', '2030. A year'],
  ],
  ['- \n---\n- [ ]\n', []],
])('%j', (pasted, lines) => {
  expect(drawn(pasted)).toEqual(lines);
});

test('depth is capped', () => {
  const stairs = Array.from({ length: 12 }, (_, step) => `${' '.repeat(step)}item`).join('\n');
  expect(outlineOf(stairs).at(-1)!.depth).toBe(LIMITS.depth);
});

test('no line is lost, and depth rises by one at most', () => {
  const property = fc.property(fc.array(fc.stringMatching(/^[ \t]{0,12}$/)), (indents) => {
    const outline = outlineOf(indents.map((indent) => `${indent}item`).join('\n'));
    expect(outline).toHaveLength(indents.length);
    outline.forEach(({ depth }, index) => expect(depth).toBeLessThanOrEqual((outline[index - 1]?.depth ?? -1) + 1));
  });
  fc.assert(property, { seed: SEED });
});
