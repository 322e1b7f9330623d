import { z } from 'zod';
import { listChecklists } from '@/core/checklists/queries';
import { locateItem, type Located, visibleItem } from '@/core/items/access';
import { findItems } from '@/core/items/search';
import { listLabels } from '@/core/items/tallies';
import { addItem, deleteItem, restoreItem, updateItem } from '@/core/operations/perform';
import { atomically } from '@/core/transactions';
import * as values from '@/core/values';
import { afterId, id, idCursor, paging, ref, withMeta } from '@/protocols/rest/codecs/common';
import {
  itemCodec,
  itemPatchCodec,
  type ItemView,
  itemView,
  newItemCodec,
  replacing,
  wholeItemCodec,
} from '@/protocols/rest/codecs/item';
import { strict } from '@/protocols/rest/codecs/strict';
import { itemAsJsonApi, itemsAsJsonApi } from '@/protocols/rest/json-api';
import { type Answer, type Call, endpoint, type Resource } from '@/protocols/rest/resource';
import { currentItemState, itemState, refOf, requireOwnId } from './states';

type MetaCall = Call<{ meta?: boolean }>;

export const answersItem = { query: strict(withMeta), returns: itemCodec, offers: [itemAsJsonApi] };

export function showItem({ query }: MetaCall, { item, checklist }: Located): Answer<ItemView> {
  return { value: itemView(item, query.meta ? checklist.role : undefined), state: itemState(item, checklist) };
}

async function create(
  call: MetaCall,
  { checklistItemId: id, ...input }: z.output<typeof newItemCodec>,
): Promise<Answer<ItemView>> {
  requireOwnId('/checklistItemId', id);
  const added = await addItem(call.actor, input);
  return { ...showItem(call, added), created: `/api/checklistitems/${added.item.id}` };
}

function change(
  call: MetaCall,
  { checklistItemId: id, ...changes }: z.output<typeof itemPatchCodec>,
): Promise<Answer<ItemView>> {
  return atomically(async () => {
    const changed = await updateItem(call.actor, refOf(call), changes);
    requireOwnId('/checklistItemId', id, changed.item.id);
    return showItem(call, changed);
  });
}

const dueBound = z
  .string()
  .max(50)
  .optional()
  .describe('A day in the account’s time zone, or a date and time. It is not itself included.');

export const items: Resource = {
  path: '/api/checklistitems',
  GET: endpoint({
    summary: 'Finds items across your checklists, in order of id',
    query: strict({
      ...withMeta,
      ...paging,
      checklist: ref.optional(),
      finished: z.boolean().optional(),
      q: z.string().optional().describe('Words that must all be in the text or notes. Case and accents are ignored.'),
      label: values.label.optional(),
      assignee: id.optional(),
      priority: values.fields.priority.optional(),
      dueBefore: dueBound,
      dueAfter: dueBound,
    }),
    returns: z.array(itemCodec),
    offers: [itemsAsJsonApi],
    async handle({ actor, query: { meta, limit = 1000, cursor, ...filter } }) {
      const { items, more } = await findItems(actor, filter, { limit, afterId: afterId(cursor) });
      const roles = new Map((meta ? await listChecklists(actor) : []).map(({ id, role }) => [id, role]));
      return { value: items.map((item) => itemView(item, roles.get(item.checklistId))), next: idCursor(items, more) };
    },
  }),
  POST: endpoint({
    summary: 'Adds an item',
    description: 'Without `checklist` it goes to your Inbox.',
    ...answersItem,
    body: newItemCodec,
    forms: true,
    creates: 'always',
    handle: (call) => create(call, call.body),
  }),
};

export const item: Resource = {
  path: '/api/checklistitems/{id}',
  state: currentItemState,
  GET: endpoint({
    summary: 'Reads an item',
    ...answersItem,
    handle: async (call) => showItem(call, await locateItem(call.actor, refOf(call), 'view')),
  }),
  PUT: endpoint({
    summary: 'Replaces an item, or creates it at a new UUID',
    description:
      'Optional fields that are left out are cleared. The item keeps its list and its place unless they are named.',
    ...answersItem,
    body: wholeItemCodec,
    creates: 'sometimes',
    handle: (call) =>
      atomically(
        async () => {
          const uid = refOf(call);
          const isNew = typeof uid === 'string' && !(await visibleItem(call.actor, uid));
          return isNew ? create(call, { ...call.body, uid }) : change(call, replacing(call.body));
        },
        `put ${refOf(call)}`,
      ),
  }),
  PATCH: endpoint({
    summary: 'Changes some fields of an item',
    description:
      'Ticking an item ticks its sub-items, and unticking one unticks those above it. Ticking a repeating item moves it to its next date, unticked.',
    ...answersItem,
    body: itemPatchCodec,
    handle: (call) => change(call, call.body),
  }),
  DELETE: endpoint({
    summary: 'Moves an item and its sub-items to the trash',
    handle: (call) => deleteItem(call.actor, refOf(call)),
  }),
};

export const itemRestore: Resource = {
  path: '/api/checklistitems/{id}/restore',
  POST: endpoint({
    summary: 'Takes an item out of the trash, with its sub-items',
    ...answersItem,
    handle: async (call) => showItem(call, await restoreItem(call.actor, refOf(call))),
  }),
};

export const labels: Resource = {
  path: '/api/labels',
  GET: endpoint({
    summary: 'Lists the labels of your open items, with how many have each',
    description: 'Archived lists and templates are left out.',
    returns: z.array(strict({ name: z.string(), count: z.int() }).meta({ id: 'Label' })),
    handle: async ({ actor }) => ({ value: await listLabels(actor) }),
  }),
};
