import { z } from 'zod';
import type { Performed } from '@/core/operations/perform';
import { because, dueText } from '@/core/values';
import { LIMITS } from '@/lib/limits';
import { msg } from '@/lib/messages';
import type { Kind, Operations } from '@/rules/operations/table';
import { changesCodec } from './changes';
import { checklistUpdateCodec, headerCodec, headerView, newChecklistCodec } from './checklist';
import { id, ref } from './common';
import { encodeItem, itemCodec, itemUpdateCodec, itemView, newItemCodec } from './item';
import { many, strict } from './strict';

const oneItem = strict({ checklistItemId: ref });
const oneChecklist = strict({ checklistId: ref });

const kinds = {
  addItem: newItemCodec,
  updateItem: itemUpdateCodec,
  deleteItem: oneItem,
  restoreItem: oneItem,
  undoCompletion: oneItem,
  undoTick: strict({
    checklistItemId: ref,
    occurrence: dueText.optional().describe('For a repeating item, the `due` that was ticked.'),
  }).describe(
    'Leaves an item and its sub-items as they were before a tick. If that no longer stands, nothing changes.',
  ),
  undoMove: oneItem.describe('Takes back your last move of an item: its list, its place and its assignees.'),
  undoSchedule: oneItem.describe('Takes back your last change to a repeating item’s date or repeat.'),
  addChecklist: newChecklistCodec,
  updateChecklist: checklistUpdateCodec,
  deleteChecklist: oneChecklist,
  restoreChecklist: oneChecklist,
} satisfies { [One in Kind]: z.ZodType<Operations[One]> };

/** The rules' operations, with what only the API adds to them. */
export type SentOperations = { [One in Kind]: z.output<(typeof kinds)[One]> };

const operation = strict(z.object(kinds).partial().shape)
  .refine(
    (given) => Object.keys(given).length === 1,
    because(msg('Batch.oneKey', { keys: Object.keys(kinds).join(', ') })),
  )
  .meta({ id: 'Operation', minProperties: 1, maxProperties: 1 });

export const batchCodec = strict({
  operations: many(operation).max(LIMITS.operations, because(msg('Batch.tooMany', { max: LIMITS.operations }))),
  changes: z.boolean().optional().describe('Adds `changes` to the answer, which saves fetching them.'),
}).meta({ id: 'Batch' });

const deleted = z.literal(true);
const omitted = z.literal(true).describe('The operation was applied, but the answer has no room for its result.');

const result = z.union([
  strict({ checklistItemId: id, deleted }),
  strict({ checklistId: id, deleted }),
  strict({ checklistItemId: id, omitted }),
  strict({ checklistId: id, omitted }),
  headerCodec,
  itemCodec,
]);

export type Result = z.output<typeof result>;

export function resultOf({ item, checklist, deleted }: Performed, meta?: boolean): Result {
  if (deleted) return item ? { checklistItemId: item.id, deleted } : { checklistId: checklist.id, deleted };
  return item ? itemView(item, meta ? checklist.role : undefined) : headerView(checklist, meta);
}

const changesSinceCodec = strict({
  since: z.int().describe('The list’s version before the batch.'),
  ...changesCodec.shape,
});

export type BatchChanges = z.output<typeof changesSinceCodec>;

export const resultsCodec = strict({
  results: z.array(result).describe('One for each operation, in order.'),
  changes: z
    .array(changesSinceCodec)
    .optional()
    .describe('What the batch changed in each list. A list is left out if it is in the trash, or has many changes.'),
}).meta({
  id: 'BatchResults',
});

/** What a result adds to the answer: exactly for an item, and nearly for the rest, which are small. */
export function bytesOf(given: Result): number {
  return Buffer.byteLength(JSON.stringify('text' in given ? encodeItem(given) : given));
}

/** A result, encoded or not, as only its id. */
export function abridged(given: Result | z.input<typeof result>): Result {
  if ('deleted' in given) return given;
  if ('text' in given) return { checklistItemId: given.id, omitted: true };
  if ('checklistItemId' in given) return { checklistItemId: given.checklistItemId, omitted: true };
  return { checklistId: 'checklistId' in given ? given.checklistId : given.id, omitted: true };
}
