// Using a checklist again: unticking it, copying it, and running it as a template.
import { z } from 'zod';
import { getChecklist } from '@/core/checklists/access';
import { resetChecklist, undoReset } from '@/core/operations/reset';
import { withItems } from '@/core/items/contents';
import { copyChecklist, listRuns, startRun } from '@/core/operations/copies';
import { consistently } from '@/core/transactions';
import * as values from '@/core/values';
import { checklistCodec, checklistView } from '@/protocols/rest/codecs/checklist';
import { afterId, idCursor, paging, withMeta } from '@/protocols/rest/codecs/common';
import { strict } from '@/protocols/rest/codecs/strict';
import { checklistsAsJsonApi } from '@/protocols/rest/json-api';
import { endpoint, type Resource } from '@/protocols/rest/resource';
import { afterWrite, answersChecklist } from './checklists';
import { currentChecklistState, refOf } from './states';

/** As for any page of lists. */
const PAGE_ITEMS = 20_000;

function inPlace(path: string, summary: string, change: typeof undoReset | typeof resetChecklist): Resource {
  return {
    path,
    state: currentChecklistState,
    POST: endpoint({
      summary,
      ...answersChecklist,
      handle: (call) =>
        afterWrite(call, async () => {
          await change(call.actor, refOf(call));
          return getChecklist(call.actor, refOf(call));
        }),
    }),
  };
}

function copy(as: 'duplicate' | 'template', summary: string): Resource {
  return {
    path: `/api/checklists/{id}/${as}`,
    state: currentChecklistState,
    POST: endpoint({
      summary,
      ...answersChecklist,
      creates: 'always',
      handle: (call) => afterWrite(call, () => copyChecklist(call.actor, refOf(call), as), true),
    }),
  };
}

export const reset = inPlace('/api/checklists/{id}/reset', 'Unticks every item', resetChecklist);
export const resetUndo = inPlace('/api/checklists/{id}/reset/undo', 'Puts back the ticks of the last reset', undoReset);
export const duplicate = copy('duplicate', 'Makes a private copy, with its ticks');
export const template = copy('template', 'Saves an unticked copy as a template');

export const runs: Resource = {
  path: '/api/checklists/{id}/runs',
  GET: endpoint({
    summary: 'Lists the runs of a template, newest first',
    query: strict({ ...withMeta, ...paging }),
    returns: z.array(checklistCodec),
    offers: [checklistsAsJsonApi],
    handle: (call) =>
      consistently(async () => {
        const { meta, limit = 100, cursor } = call.query;
        const rest = (await listRuns(call.actor, refOf(call))).filter(({ id }) => id < (afterId(cursor) ?? Infinity));
        const largest = Math.max(1, ...rest.slice(0, limit).map(({ itemCount }) => itemCount));
        const page = await withItems(call.actor, rest.slice(0, Math.min(limit, Math.ceil(PAGE_ITEMS / largest))));
        return { value: page.map((run) => checklistView(run, meta)), next: idCursor(page, page.length < rest.length) };
      }),
  }),
  POST: endpoint({
    summary: 'Starts a run: an unticked copy of a template',
    description:
      'If you may edit the template, its other members join the run, unless your token has the scope `lists`.',
    ...answersChecklist,
    body: strict({ title: values.title.optional() }).meta({ id: 'NewRun' }).optional(),
    creates: 'always',
    handle: (call) => afterWrite(call, () => startRun(call.actor, refOf(call), call.body?.title), true),
  }),
};
