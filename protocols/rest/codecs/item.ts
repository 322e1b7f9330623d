import { z } from 'zod';
import type { OutlineEntry } from '@/core/operations/outline';
import { because } from '@/core/values';
import * as values from '@/core/values';
import { formatDue } from '@/lib/dates/due';
import { type Fields, fromJson, toJson } from '@/rules/items/fields';
import type { Item, ItemChanges, NewItem } from '@/rules/items/item';
import type { Role } from '@/rules/roles';
import { id, instant, ref, role } from './common';
import { codec, strict } from './strict';

const itemMeta = strict({
  uid: values.uid,
  version: z.int().describe('The version of its list when it last changed.'),
  position: z.string().describe('Orders siblings, compared bytewise.'),
  createdAt: instant,
  updatedAt: instant,
  finishedAt: instant.optional(),
  role,
  series: strict({ start: z.string(), done: z.int() })
    .optional()
    .describe('Where a repeat began, as a `due`, and how many occurrences are done.'),
}).meta({ id: 'ItemMeta' });

const { itemText, ...optionalFields } = values.fields;

const optional = {
  ...optionalFields,
  parent: id.describe('An item in the same list.'),
  assignee: id.describe('The `userId` of a member.'),
};

const shown = strict({
  checklistItemId: id,
  itemText,
  finished: z.boolean(),
  checklist: id,
  ...z.object(optional).partial().shape,
  meta: itemMeta.optional(),
}).meta({ id: 'ChecklistItem' });

export interface ItemView extends Fields, Pick<Item, 'id' | 'finished' | 'checklistId' | 'parentId' | 'assigneeId'> {
  meta?: z.output<typeof itemMeta>;
}

/** With the caller's role in its list, the view has `meta`. */
export function itemView(item: Item, metaRole?: Role): ItemView {
  if (!metaRole) return item;
  const { uid, version, position, createdAt, updatedAt, finishedAt } = item;
  const series = item.series ? { start: formatDue(item.series.start), done: item.series.done } : undefined;
  const meta = {
    uid,
    version,
    position,
    createdAt,
    updatedAt,
    finishedAt: finishedAt ?? undefined,
    role: metaRole,
    series,
  };
  return { meta, ...item };
}

/** The codec's own way out, without its check of the result. */
export function encodeItem(item: ItemView): z.output<typeof shown> {
  const { itemText, ...fields } = toJson(item);
  return {
    checklistItemId: item.id,
    itemText,
    finished: item.finished,
    checklist: item.checklistId,
    ...fields,
    parent: item.parentId ?? undefined,
    assignee: item.assigneeId ?? undefined,
    meta: item.meta,
  };
}

export const itemCodec = codec<typeof shown, ItemView>(shown, {
  encode: encodeItem,
  decode: (wire) => ({
    id: wire.checklistItemId,
    finished: wire.finished,
    checklistId: wire.checklist,
    ...fromJson(wire),
    parentId: wire.parent ?? null,
    assigneeId: wire.assignee ?? null,
    meta: wire.meta,
  }),
});

/** An item as JSON, which is also how the browser holds it. */
export type WireItem = z.input<typeof shown>;

function clearable<Shape extends Record<string, z.ZodType>>(
  shape: Shape,
): { [Key in keyof Shape]: z.ZodOptional<z.ZodNullable<Shape[Key]>> } {
  return Object.fromEntries(Object.entries(shape).map(([key, field]) => [key, field.nullish()])) as ReturnType<
    typeof clearable<Shape>
  >;
}

const writable = {
  checklistItemId: id.nullish(),
  itemText: itemText.optional(),
  finished: z.boolean().optional(),
  checklist: ref.optional(),
  ...clearable({ ...optional, parent: ref.describe('An item in the same list.') }),
  after: ref.nullish().describe('The sibling to follow, or null for first. A new item goes last without it.'),
  meta: itemMeta.optional().describe('Ignored, so that what GET gave can be sent back.'),
};

const occurrence = values.dueText
  .optional()
  .describe('The `due` being ticked. A repeating item that has moved on from it is not ticked again.');

const creatable = strict({
  ...writable,
  uid: values.uid.optional().describe('A UUID of your own choosing.'),
  quickAdd: itemText.optional().describe('A line to parse, in place of `itemText`.'),
}).refine((wire) => wire.itemText !== undefined || wire.quickAdd !== undefined, {
  path: ['itemText'],
  error: because('Value.required'),
  // Also beside other faults, so that all are reported at once.
  when: ({ value }) => typeof value === 'object' && value !== null && !Array.isArray(value),
});

/** `meta` is taken and dropped. */
function input<Wire extends z.ZodType<{ meta?: unknown }>>(
  wire: Wire,
): z.ZodType<Omit<z.output<Wire>, 'meta'>, z.input<Wire>> {
  return codec<Wire, Omit<z.output<Wire>, 'meta'>>(wire, {
    decode: ({ meta, ...rest }) => rest,
    encode: (model) => model as z.output<Wire>,
  });
}

export const newItemCodec = input(creatable.meta({ id: 'NewChecklistItem' })) satisfies z.ZodType<OutlineEntry>;
export const itemPatchCodec = input(
  strict({ ...writable, occurrence }).meta({ id: 'ChecklistItemPatch' }),
) satisfies z.ZodType<ItemChanges>;
export const wholeItemCodec = input(strict({ ...writable, itemText, occurrence }).meta({ id: 'WholeChecklistItem' }));
export const itemUpdateCodec = input(
  strict({ ...writable, checklistItemId: ref, occurrence }).meta({ id: 'ChecklistItemUpdate' }),
);

const UNSET = Object.fromEntries(Object.keys(optional).map((key) => [key, null]));

/** A whole item as changes: what it leaves out is cleared. */
export function replacing<T extends NewItem>(item: T): T {
  return { ...UNSET, finished: false, ...item };
}
