import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { decode, many, strict } from '@/protocols/rest/codecs/strict';

test('a flood of faults is refused without looking at all of them, and the next parse starts afresh', () => {
  const isEven = vi.fn((number) => number % 2 === 0);
  const codec = many(many(z.number().refine(isEven)));
  expect(() => decode(codec, Array(1000).fill(Array(50).fill(1)))).toThrow('/0/0');
  expect(isEven.mock.calls.length).toBeLessThan(300);
  expect(() => decode(codec, [[...Array(1000).fill(2), 1]])).toThrow('/0/1000');
  expect(decode(codec, [[2], [4]])).toEqual([[2], [4]]);
});

test.each([
  ['titel', 'title'],
  ['Item_Text', 'itemText'],
  ['text', 'itemText'],
  ['dueDate', 'due'],
  ['id', undefined],
  ['banana', undefined],
])('the unknown key %s suggests %s', (key, meant) => {
  const codec = strict({ title: z.string().optional(), itemText: z.string().optional(), due: z.string().optional() });
  const detail = meant ? `Unknown key. Did you mean "${meant}"?` : 'Unknown key.';
  expect(() => decode(codec, { [key]: 'a' })).toThrow(
    expect.objectContaining({ message: `The body is not valid. /${key}: ${detail}` }),
  );
});
