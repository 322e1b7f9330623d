import { afterEach, expect, test, vi } from 'vitest';
import { EventStream } from '@/protocols/rest/resources/events';

afterEach(() => vi.useRealTimers());

const next = async (reader) => Buffer.from((await reader.read()).value).toString();

test('a reader that falls behind is owed only the newest version of each list', async () => {
  const stream = new EventStream(true);
  for (let version = 1; version <= 10_000; version++) stream.changed({ checklistId: version % 2, version });
  stream.gone(1);
  stream.changed({ checklistId: 1, version: 10_001 });
  expect(await next(stream.body.getReader())).toBe(
    'data: {"checklistId":0,"version":10000}\n\n' +
      'event: gone\ndata: {"checklistId":1}\n\n' +
      'data: {"checklistId":1,"version":10001}\n\n',
  );
  stream.end();
});

test('a quiet stream has a heartbeat every 10 s, until its reader leaves', async () => {
  vi.useFakeTimers();
  const reader = new EventStream(false).body.getReader();
  vi.advanceTimersByTime(10_000);
  expect(await next(reader)).toBe(':\n\n');
  await reader.cancel();
  expect(vi.getTimerCount()).toBe(0);
});
