import { z } from 'zod';
import { strict } from '@/protocols/rest/codecs/strict';
import { endpoint, type Resource } from '@/protocols/rest/resource';
import { openEventStream } from './event-stream';

export const events: Resource = {
  path: '/api/events',
  GET: endpoint({
    summary: 'Streams changes to your lists',
    description:
      'Server-sent events. Each message is `{checklistId, version}`: fetch `changes?since=` for what changed. ' +
      'With `full=true` there are also the named events `lists` (first: every list and its version), `gone`, `notices` ' +
      'and `account` (`{version}`, at the start and when it changes: fetch `/api/me/changes?since=`).',
    query: strict({ full: z.boolean().optional().describe('Adds the named events.') }),
    produces: ['text/event-stream'],
    handle: async ({ actor, query }) =>
      new Response(await openEventStream(actor, query.full ?? false), {
        headers: {
          'content-type': 'text/event-stream; charset=utf-8',
          // These keep proxies from compressing it and nginx from buffering it.
          'cache-control': 'no-store, no-transform',
          'x-accel-buffering': 'no',
        },
      }),
  }),
};
