import { z } from 'zod';
import { LIMITS } from '@/lib/limits';
import { checklistUpdateCodec, headerCodec, newChecklistCodec } from './checklist';
import { id, ref } from './common';
import { encodeItem, itemCodec, itemUpdateCodec, newItemCodec } from './item';
import { many, strict } from './strict';

const oneItem = strict({ checklistItemId: ref });
const oneChecklist = strict({ checklistId: ref });

const kinds = {
  addItem: newItemCodec,
  updateItem: itemUpdateCodec,
  deleteItem: oneItem,
  restoreItem: oneItem,
  undoCompletion: oneItem,
  addChecklist: newChecklistCodec,
  updateChecklist: checklistUpdateCodec,
  deleteChecklist: oneChecklist,
  restoreChecklist: oneChecklist,
};

export type Operations = { [Kind in keyof typeof kinds]: z.output<(typeof kinds)[Kind]> };

const operation = strict(z.object(kinds).partial().shape)
  .refine(
    (given) => Object.keys(given).length === 1,
    `Must have exactly one of the keys ${Object.keys(kinds).join(', ')}.`,
  )
  .meta({ id: 'Operation', minProperties: 1, maxProperties: 1 });

export const batchCodec = strict({
  operations: many(operation).max(
    LIMITS.operations,
    `A batch can have at most ${LIMITS.operations.toLocaleString('en')} operations.`,
  ),
}).meta({ id: 'Batch' });

export type WireOperation = z.input<typeof operation>;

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

export const resultsCodec = strict({ results: z.array(result).describe('One for each operation, in order.') }).meta({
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
