import { setImmediate as nextTurn } from 'node:timers/promises';
import type { z } from 'zod';
import type { Actor } from '@/core/actor';
import { fewChangesSince } from '@/core/changes/checklist';
import { visibleChecklist } from '@/core/checklists/access';
import { addItem, lockAhead, perform, type Performed } from '@/core/operations/perform';
import { atomically } from '@/core/transactions';
import { nested, Refusal } from '@/lib/errors';
import { LIMITS } from '@/lib/limits';
import { msg } from '@/lib/messages';
import {
  abridged,
  batchCodec,
  bytesOf,
  type BatchChanges,
  type SentOperations,
  type Result,
  resultOf,
  resultsCodec,
} from '@/protocols/rest/codecs/batch';
import { changesView } from '@/protocols/rest/codecs/changes';
import { withMeta } from '@/protocols/rest/codecs/common';
import { strict } from '@/protocols/rest/codecs/strict';
import { endpoint, type Resource } from '@/protocols/rest/resource';
import type { Kind, Operations } from '@/rules/operations/table';
import { addChecklist, changeChecklist } from './checklist-writes';
import { requireOwnId } from './states';

type Performers = { [One in Kind]?: (actor: Actor, input: SentOperations[One]) => Promise<Performed> };

/** Where the API takes more than the rule does: a quick add line, or a whole list's items. */
const WITH_EXTRAS: Performers = {
  addItem(actor, { checklistItemId, ...input }) {
    requireOwnId('/checklistItemId', checklistItemId);
    return addItem(actor, input);
  },
  async addChecklist(actor, input) {
    const checklist = await addChecklist(actor, input);
    return { checklist, checklistId: checklist.id, reached: new Map([[checklist.id, 0]]) };
  },
  async updateChecklist(actor, { checklistId, ...changes }) {
    const before = await visibleChecklist(actor, checklistId);
    const checklist = await changeChecklist(actor, checklistId, changes);
    return { checklist, checklistId: checklist.id, reached: new Map([[checklist.id, before?.version ?? 0]]) };
  },
};

function run<One extends Kind>(actor: Actor, kind: One, given: Partial<SentOperations>): Promise<Performed> {
  const input = given[kind] as SentOperations[One];
  return WITH_EXTRAS[kind]?.(actor, input) ?? perform(actor, kind, input as Operations[One]);
}

/** Within these, the changes cost the write little time and its stored answer little room. */
const FEW_CHANGES = { lists: 10, items: 200, bytes: LIMITS.replayBytes };

async function changesAfter(actor: Actor, reached: Map<number, number>, meta?: boolean): Promise<BatchChanges[]> {
  const all: BatchChanges[] = [];
  let room = FEW_CHANGES.bytes;
  for (const [id, since] of [...reached].slice(0, FEW_CHANGES.lists)) {
    const changes = await fewChangesSince(actor, id, since, FEW_CHANGES.items);
    if (!changes) continue;
    room -= changes.changed.items.reduce((bytes, item) => bytes + bytesOf(item), 0);
    if (room < 0) break;
    all.push({ since, ...changesView(changes, meta) });
  }
  return all;
}

const RESULTS_LIMIT = `${LIMITS.resultBytes / 1024 / 1024} MB`;

/** Passes results on until the answer is full. Then a long batch is refused, and a short one goes on with ids alone. */
function withinLimit(operations: number): (result: Result) => Result {
  let bytes = 0;
  return (result) => {
    if (bytes <= LIMITS.resultBytes) bytes += bytesOf(result);
    if (bytes <= LIMITS.resultBytes) return result;
    if (operations <= LIMITS.outboxOperations) return abridged(result);
    throw new Refusal('too-large', msg('Batch.resultsTooLarge', { size: RESULTS_LIMIT, max: LIMITS.outboxOperations }));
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
        if (body.operations.length > 1) await lockAhead(actor, body.operations);
        const fitted = withinLimit(body.operations.length);
        const results: Result[] = [];
        const reached = new Map<number, number>();
        for (const [index, given] of body.operations.entries()) {
          const kind = Object.keys(given)[0] as Kind;
          try {
            const performed = await run(actor, kind, given);
            results.push(fitted(resultOf(performed, query.meta)));
            for (const [id, version] of performed.reached) if (!reached.has(id)) reached.set(id, version);
          } catch (error) {
            throw nested(`/operations/${index}/${kind}`, error);
          }
          if (index % 10 === 9) await nextTurn();
        }
        return {
          value: { results, changes: body.changes ? await changesAfter(actor, reached, query.meta) : undefined },
        };
      }),
  }),
};
