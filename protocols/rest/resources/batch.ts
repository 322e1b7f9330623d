import { setImmediate as nextTurn } from 'node:timers/promises';
import type { z } from 'zod';
import type { Actor } from '@/core/actor';
import { getChecklist } from '@/core/checklists/access';
import { lockAhead } from '@/core/checklists/lock-ahead';
import { deleteChecklist, restoreChecklist } from '@/core/checklists/trash';
import { getItem, type Located } from '@/core/items/access';
import { addItem } from '@/core/items/add';
import { undoCompletion } from '@/core/items/completions';
import { deleteItem, restoreItem } from '@/core/items/trash';
import { updateItem } from '@/core/items/update';
import type { Ref } from '@/rules/refs';
import { atomically } from '@/core/transactions';
import { nested, Refusal } from '@/lib/errors';
import { LIMITS } from '@/lib/limits';
import {
  abridged,
  batchCodec,
  bytesOf,
  type Operations,
  type Result,
  resultsCodec,
} from '@/protocols/rest/codecs/batch';
import { headerView } from '@/protocols/rest/codecs/checklist';
import { withMeta } from '@/protocols/rest/codecs/common';
import { itemView } from '@/protocols/rest/codecs/item';
import { strict } from '@/protocols/rest/codecs/strict';
import { endpoint, type Resource } from '@/protocols/rest/resource';
import { addChecklist, changeChecklist } from './checklist-writes';
import { requireOwnId } from './states';

type Runners = { [Kind in keyof Operations]: (input: Operations[Kind]) => Promise<Result> };

function runners(actor: Actor, meta?: boolean): Runners {
  const shown = ({ item, checklist }: Located): Result => itemView(item, meta ? checklist.role : undefined);
  return {
    async addItem({ checklistItemId: id, ...input }) {
      requireOwnId('/checklistItemId', id);
      return shown(await addItem(actor, input));
    },
    updateItem: async ({ checklistItemId: id, ...changes }) => shown(await updateItem(actor, id, changes)),
    async deleteItem({ checklistItemId }) {
      const { id } = await getItem(actor, checklistItemId);
      await deleteItem(actor, id);
      return { checklistItemId: id, deleted: true };
    },
    restoreItem: async ({ checklistItemId }) => shown(await restoreItem(actor, checklistItemId)),
    undoCompletion: async ({ checklistItemId }) => shown(await undoCompletion(actor, checklistItemId)),
    addChecklist: async (input) => headerView(await addChecklist(actor, input), meta),
    updateChecklist: async ({ checklistId, ...changes }) =>
      headerView(await changeChecklist(actor, checklistId, changes), meta),
    async deleteChecklist({ checklistId }) {
      const { id } = await getChecklist(actor, checklistId);
      await deleteChecklist(actor, id);
      return { checklistId: id, deleted: true };
    },
    restoreChecklist: async ({ checklistId }) => headerView(await restoreChecklist(actor, checklistId), meta),
  };
}

function run<Kind extends keyof Operations>(all: Runners, kind: Kind, given: Partial<Operations>): Promise<Result> {
  return all[kind](given[kind] as Operations[Kind]);
}

function namedIn(operations: Partial<Operations>[], inbox: number | null): { checklists: Ref[]; items: Ref[] } {
  const checklists = operations.flatMap((one) => [
    one.addItem && (one.addItem.checklist ?? (one.addItem.parent ? undefined : inbox)),
    one.updateItem?.checklist,
    (one.updateChecklist ?? one.deleteChecklist ?? one.restoreChecklist)?.checklistId,
  ]);
  const items = operations.flatMap((one) => [
    (one.addItem ?? one.updateItem)?.parent,
    (one.updateItem ?? one.deleteItem ?? one.restoreItem ?? one.undoCompletion)?.checklistItemId,
  ]);
  return { checklists: checklists.filter((ref) => ref != null), items: items.filter((ref) => ref != null) };
}

const RESULTS_LIMIT = `${LIMITS.resultBytes / 1024 / 1024} MB`;

/** Passes results on until the answer is full. Then a long batch is refused, and a short one goes on with ids alone. */
function withinLimit(operations: number): (result: Result) => Result {
  let bytes = 0;
  return (result) => {
    if (bytes <= LIMITS.resultBytes) bytes += bytesOf(result);
    if (bytes <= LIMITS.resultBytes) return result;
    if (operations <= LIMITS.outboxOperations) return abridged(result);
    throw new Refusal(
      'too-large',
      `The results would be over ${RESULTS_LIMIT}. Send at most ${LIMITS.outboxOperations} operations at a time.`,
    );
  };
}

export const batch: Resource = {
  path: '/api/batch',
  POST: endpoint({
    summary: 'Applies several operations, all or nothing',
    description:
      'A later operation can name what an earlier one made by its `uid`. An error points at the operation that failed. ' +
      `Once the results pass ${RESULTS_LIMIT}, a batch of over ${LIMITS.outboxOperations} operations is refused with 413, ` +
      'and a shorter one gives only ids.',
    query: strict(withMeta),
    body: batchCodec,
    returns: resultsCodec,
    // A phone may stay offline for weeks before it learns whether its last batch arrived.
    replayDays: 30,
    abridge(json) {
      const { results } = JSON.parse(json) as z.input<typeof resultsCodec>;
      return JSON.stringify({ results: results.map(abridged) });
    },
    handle: ({ actor, query, body }) =>
      atomically(async () => {
        const inbox = actor.kind === 'user' ? actor.inboxId : null;
        if (body.operations.length > 1) await lockAhead(actor, namedIn(body.operations, inbox));
        const all = runners(actor, query.meta);
        const fitted = withinLimit(body.operations.length);
        const results: Result[] = [];
        for (const [index, given] of body.operations.entries()) {
          const kind = Object.keys(given)[0] as keyof Operations;
          try {
            results.push(fitted(await run(all, kind, given)));
          } catch (error) {
            throw nested(`/operations/${index}/${kind}`, error);
          }
          if (index % 10 === 9) await nextTurn();
        }
        return { value: { results } };
      }),
  }),
};
