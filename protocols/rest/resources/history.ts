import { z } from 'zod';
import { listCompletions } from '@/core/items/completions';
import { listTicks } from '@/core/operations/copies';
import { undoCompletion } from '@/core/operations/perform';
import { listActivity } from '@/core/sharing/activity';
import { afterId, id, idCursor, paging } from '@/protocols/rest/codecs/common';
import { completionCodec, tickCodec } from '@/protocols/rest/codecs/history';
import { activityCodec } from '@/protocols/rest/codecs/sharing';
import { strict } from '@/protocols/rest/codecs/strict';
import { endpoint, type Resource } from '@/protocols/rest/resource';
import { answersItem, showItem } from './items';
import { currentItemState, refOf } from './states';

export const activity: Resource = {
  path: '/api/checklists/{id}/activity',
  GET: endpoint({
    summary: 'Lists who did what in a checklist, newest first',
    query: strict({ ...paging, checklistItem: id.optional().describe('Only what was done to this item.') }),
    returns: z.array(activityCodec),
    async handle(call) {
      const { limit = 100, cursor, checklistItem } = call.query;
      const page = { limit, beforeId: afterId(cursor), itemId: checklistItem };
      const { entries, more } = await listActivity(call.actor, refOf(call), page);
      return { value: entries, next: idCursor(entries, more) };
    },
  }),
};

export const ticks: Resource = {
  path: '/api/checklists/{id}/ticks',
  GET: endpoint({
    summary: 'Lists who ticked what and when, earliest first',
    returns: z.array(tickCodec),
    handle: async (call) => ({ value: await listTicks(call.actor, refOf(call)) }),
  }),
};

export const completions: Resource = {
  path: '/api/checklistitems/{id}/completions',
  GET: endpoint({
    summary: 'Lists the latest completions of a repeating item, newest first',
    query: strict({ limit: paging.limit }),
    returns: z.array(completionCodec),
    handle: async (call) => ({ value: await listCompletions(call.actor, refOf(call), call.query.limit) }),
  }),
};

export const completionUndo: Resource = {
  path: '/api/checklistitems/{id}/completions/undo',
  state: currentItemState,
  POST: endpoint({
    summary: 'Takes back the last completion',
    description: 'The item returns to that date, and its sub-items to their ticks.',
    ...answersItem,
    handle: async (call) => showItem(call, await undoCompletion(call.actor, refOf(call))),
  }),
};
