import { z } from 'zod';
import type { Changes } from '@/core/changes/checklist';
import type { AccountCollection, ListCollection } from '@/rules/collections';
import { headerCodec, headerView, itemViews } from './checklist';
import { id } from './common';
import { itemCodec } from './item';
import { memberCodec } from './sharing';
import { strict } from './strict';

/** Items came first, and have `items` and `deleted`. Every other collection is a row here. */
const LATER = {
  members: z
    .array(memberCodec)
    .optional()
    .describe('With `meta`: members who joined or changed role. Not for a link, or a token for lists.'),
} satisfies Record<Exclude<ListCollection, 'items'>, z.ZodType>;

type Later = keyof typeof LATER;
const NAMES = Object.keys(LATER) as Later[];

function forLater<T>(valueOf: (name: Later) => T): Record<Later, T> {
  return Object.fromEntries(NAMES.map((name) => [name, valueOf(name)])) as Record<Later, T>;
}

export const changesCodec = strict({
  version: z.int().describe('The `since` for the next call.'),
  checklist: headerCodec,
  items: z.array(itemCodec).describe('Items that were added or changed.'),
  deleted: z.array(id).describe('The ids of items that were deleted or moved to another list.'),
  ...LATER,
  removed: strict(forLater(() => z.array(id).optional()))
    .optional()
    .describe('With `meta`: the ids of those that have left each other collection.'),
}).meta({ id: 'Changes' });

export type ChangesView = z.output<typeof changesCodec>;
export type WireChanges = z.input<typeof changesCodec>;
/** One row of each of a list's collections. */
export type WireRows = { [Name in ListCollection]: NonNullable<WireChanges[Name]>[number] };

const unlessEmpty = <T>(rows: T[]): T[] | undefined => (rows.length > 0 ? rows : undefined);

export function changesView({ checklist, changed, removed }: Changes, withMeta?: boolean): ChangesView {
  return {
    version: checklist.version,
    checklist: headerView(checklist, withMeta),
    items: itemViews(checklist, changed.items, withMeta),
    deleted: removed.items,
    ...(withMeta && {
      ...(forLater((name) => unlessEmpty<unknown>(changed[name])) as Partial<Pick<Changes['changed'], Later>>),
      removed: NAMES.some((name) => removed[name].length > 0)
        ? forLater((name) => unlessEmpty(removed[name]))
        : undefined,
    }),
  };
}

export const accountChangesCodec = strict({
  version: z.int().describe('The `since` for the next call.'),
  ...({
    order: z
      .array(strict({ checklistId: id, position: z.string() }))
      .optional()
      .describe('All of your lists in your own order, with those in the trash.'),
    preferences: strict({ timeZone: z.string().optional(), locale: z.string().optional() }).optional(),
  } satisfies Record<AccountCollection, z.ZodType>),
}).meta({ id: 'AccountChanges' });

export type WireAccountChanges = z.input<typeof accountChangesCodec>;
