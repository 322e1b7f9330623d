import { z } from 'zod';
import { listLabels } from '@/core/items/tallies';
import { strict } from '@/protocols/rest/codecs/strict';
import { endpoint, type Resource } from '@/protocols/rest/resource';

export const labels: Resource = {
  path: '/api/labels',
  GET: endpoint({
    summary: 'Lists the labels of your open items, with how many have each',
    description: 'Archived lists and templates are left out.',
    returns: z.array(strict({ name: z.string(), count: z.int() }).meta({ id: 'Label' })),
    handle: async ({ actor }) => ({ value: await listLabels(actor) }),
  }),
};
