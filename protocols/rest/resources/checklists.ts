import { z } from 'zod';
import { changesSince } from '@/core/changes/checklist';
import { getChecklist, visibleChecklist } from '@/core/checklists/access';
import { getChecklistWithItems, pageOfChecklists } from '@/core/items/contents';
import { deleteChecklist, restoreChecklist } from '@/core/operations/perform';
import { atomically } from '@/core/transactions';
import { changesCodec, changesView } from '@/protocols/rest/codecs/changes';
import {
  checklistCodec,
  checklistPatchCodec,
  type ChecklistView,
  checklistView,
  newChecklistCodec,
  wholeChecklistCodec,
} from '@/protocols/rest/codecs/checklist';
import { paging, withMeta } from '@/protocols/rest/codecs/common';
import { strict } from '@/protocols/rest/codecs/strict';
import { checklistAsJsonApi, checklistsAsJsonApi } from '@/protocols/rest/json-api';
import { type Answer, type Call, endpoint, type Resource } from '@/protocols/rest/resource';
import type { Ref } from '@/rules/refs';
import { addChecklist, changeChecklist } from './checklist-writes';
import { checklistAsFile, checklistsAsFile } from './export';
import { checklistState, currentChecklistState, refOf } from './states';

type MetaCall = Call<{ meta?: boolean }>;

/** What every operation that answers with one whole list declares. */
export const answersChecklist = { query: strict(withMeta), returns: checklistCodec, offers: [checklistAsJsonApi] };

async function showChecklist({ actor, query }: MetaCall, ref: Ref): Promise<Answer<ChecklistView>> {
  const checklist = await getChecklistWithItems(actor, ref);
  return { value: checklistView(checklist, query.meta), state: checklistState(checklist) };
}

/** Answers with the list as this very write left it. */
export function afterWrite(
  call: MetaCall,
  change: () => Promise<{ id: number }>,
  created = false,
): Promise<Answer<ChecklistView>> {
  return atomically(async () => {
    const { id } = await change();
    return { ...(await showChecklist(call, id)), created: created ? `/api/checklists/${id}` : undefined };
  });
}

export const checklists: Resource = {
  path: '/api/checklists',
  page: async () => '/',
  GET: endpoint({
    summary: 'Lists your checklists, with their items',
    description: 'A page holds 100 lists by default, and ends early once past 20,000 items.',
    query: strict({ ...withMeta, ...paging }),
    returns: z.array(checklistCodec),
    offers: [checklistsAsJsonApi, ...checklistsAsFile],
    async handle({ actor, query: { meta, limit = 100, cursor } }) {
      const [id, position = ''] = cursor?.split('.') ?? [];
      const { checklists, next } = await pageOfChecklists(actor, limit, id ? { id: Number(id), position } : undefined);
      return {
        value: checklists.map((checklist) => checklistView(checklist, meta)),
        next: next && `${next.id}.${next.position}`,
      };
    },
  }),
  POST: endpoint({
    summary: 'Creates a checklist, with its items',
    ...answersChecklist,
    body: newChecklistCodec,
    forms: true,
    creates: 'always',
    handle: (call) => afterWrite(call, () => addChecklist(call.actor, call.body), true),
  }),
};

export const checklist: Resource = {
  path: '/api/checklists/{id}',
  state: currentChecklistState,
  page: async (call) => `/lists/${(await getChecklist(call.actor, refOf(call))).id}`,
  GET: endpoint({
    summary: 'Reads a checklist',
    ...answersChecklist,
    offers: [checklistAsJsonApi, ...checklistAsFile],
    handle: (call) => showChecklist(call, refOf(call)),
  }),
  PUT: endpoint({
    summary: 'Replaces a checklist, or creates it at a new UUID',
    description: 'Without `checklistItems`, the items stay as they are.',
    ...answersChecklist,
    body: wholeChecklistCodec,
    creates: 'sometimes',
    handle: (call) =>
      atomically(
        async () => {
          const { actor, body } = call;
          const ref = refOf(call);
          const isNew = typeof ref === 'string' && !(await visibleChecklist(actor, ref));
          if (isNew) return afterWrite(call, () => addChecklist(actor, { ...body, uid: ref }), true);
          return afterWrite(call, () =>
            changeChecklist(actor, ref, { color: null, archived: null, template: null, ...body }),
          );
        },
        `put ${refOf(call)}`,
      ),
  }),
  PATCH: endpoint({
    summary: 'Changes some fields of a checklist',
    ...answersChecklist,
    body: checklistPatchCodec,
    handle: (call) => afterWrite(call, () => changeChecklist(call.actor, refOf(call), call.body)),
  }),
  DELETE: endpoint({
    summary: 'Moves a checklist to the trash',
    handle: (call) => deleteChecklist(call.actor, refOf(call)),
  }),
};

export const checklistRestore: Resource = {
  path: '/api/checklists/{id}/restore',
  POST: endpoint({
    summary: 'Takes a checklist out of the trash',
    ...answersChecklist,
    handle: (call) => afterWrite(call, () => restoreChecklist(call.actor, refOf(call))),
  }),
};

export const checklistChanges: Resource = {
  path: '/api/checklists/{id}/changes',
  state: currentChecklistState,
  GET: endpoint({
    summary: 'Reads what changed in a checklist after a version',
    description: 'From 0, that is every item. 409 means that the version is too old or unknown: start again from 0.',
    query: strict({ ...withMeta, since: z.int().min(0).optional() }),
    returns: changesCodec,
    async handle(call) {
      const { meta, since = 0 } = call.query;
      const changes = await changesSince(call.actor, refOf(call), since);
      return { value: changesView(changes, meta), state: checklistState(changes.checklist) };
    },
  }),
};
