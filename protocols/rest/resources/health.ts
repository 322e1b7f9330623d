import { z } from 'zod';
import { checkHealth } from '@/core/instance';
import { Refusal } from '@/lib/errors';
import { endpoint, type Resource } from '@/protocols/rest/resource';

export const alive: Resource = {
  path: '/alive',
  GET: endpoint({
    summary: 'Says that the process is up, without asking the database',
    open: true,
    produces: ['text/plain'],
    handle: async () =>
      new Response('yep!', { headers: { 'content-type': 'text/plain; charset=utf-8', 'content-length': '4' } }),
  }),
};

export const health: Resource = {
  path: '/api/health',
  GET: endpoint({
    summary: 'Says whether the database answers',
    open: true,
    returns: z.literal(true),
    async handle() {
      await checkHealth().catch((cause: unknown) => {
        throw new Refusal('unavailable', 'Server.unhealthy', { retryAfter: 5, cause });
      });
      return { value: true as const };
    },
  }),
};
