import { z } from 'zod';
import type { Role } from '@/core/actor';
import type { Item, ItemChanges, NewItem } from '@/rules/items/item';
import type { OutlineEntry } from '@/core/items/outline';
import * as values from '@/core/values';
import { formatDue, parseDue } from '@/lib/dates/due';
import { id, instant, ref, role, unlessEmpty } from './common';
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

const dueText = z.string().max(50);

const optional = {
  notes: values.notes.describe('Markdown.'),
  due: dueText.describe(
    '`2030-03-09` (all day) or `2030-03-09T09:00:00-05:00`. A time without an offset is read in `timeZone`.',
  ),
  timeZone: values.timeZone.describe('An IANA name, only with a timed `due`. Defaults to the account’s.'),
  repeat: z.string().max(1000).describe('An RRULE such as `FREQ=WEEKLY;BYDAY=MO`.'),
  repeatFrom: z.enum(['due', 'completion']).describe('`completion` counts from the day it is ticked.'),
  priority: values.priority.describe('1 is the highest.'),
  labels: values.labels,
  parent: id.describe('An item in the same list.'),
  assignee: id.describe('The `userId` of a member.'),
  reminders: values.reminders.describe('Minutes before `due`. All-day items count from 09:00.'),
};

const shown = strict({
  checklistItemId: id,
  itemText: values.itemText,
  finished: z.boolean(),
  checklist: id,
  ...z.object(optional).partial().shape,
  meta: itemMeta.optional(),
}).meta({ id: 'ChecklistItem' });

type Shown =
  | 'id'
  | 'text'
  | 'finished'
  | 'checklistId'
  | 'notes'
  | 'due'
  | 'repeat'
  | 'priority'
  | 'labels'
  | 'parentId'
  | 'assigneeId'
  | 'reminders';

export interface ItemView extends Pick<Item, Shown> {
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
  return {
    checklistItemId: item.id,
    itemText: item.text,
    finished: item.finished,
    checklist: item.checklistId,
    notes: item.notes ?? undefined,
    due: item.due ? formatDue(item.due) : undefined,
    timeZone: item.due?.timeZone,
    repeat: item.repeat?.rule,
    repeatFrom: item.repeat?.from === 'completion' ? 'completion' : undefined,
    priority: item.priority ?? undefined,
    labels: unlessEmpty(item.labels),
    parent: item.parentId ?? undefined,
    assignee: item.assigneeId ?? undefined,
    reminders: unlessEmpty(item.reminders),
    meta: item.meta,
  };
}

export const itemCodec = codec<typeof shown, ItemView>(shown, {
  encode: encodeItem,
  decode: (wire) => ({
    id: wire.checklistItemId,
    text: wire.itemText,
    finished: wire.finished,
    checklistId: wire.checklist,
    notes: wire.notes ?? null,
    due: wire.due === undefined ? null : parseDue(wire.due, wire.timeZone, 'UTC'),
    repeat: wire.repeat === undefined ? null : { rule: wire.repeat, from: wire.repeatFrom ?? 'due' },
    priority: wire.priority ?? null,
    labels: wire.labels ?? [],
    parentId: wire.parent ?? null,
    assigneeId: wire.assignee ?? null,
    reminders: wire.reminders ?? [],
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
  itemText: values.itemText.optional(),
  finished: z.boolean().optional(),
  checklist: ref.optional(),
  ...clearable({ ...optional, parent: ref.describe('An item in the same list.') }),
  after: ref.nullish().describe('The sibling to follow, or null for first. A new item goes last without it.'),
  meta: itemMeta.optional().describe('Ignored, so that what GET gave can be sent back.'),
};

const occurrence = dueText
  .optional()
  .describe('The `due` being ticked. A repeating item that has moved on from it is not ticked again.');

const creatable = strict({
  ...writable,
  uid: values.uid.optional().describe('A UUID of your own choosing.'),
  quickAdd: values.itemText.optional().describe('A line to parse, in place of `itemText`.'),
}).refine((wire) => wire.itemText !== undefined || wire.quickAdd !== undefined, {
  path: ['itemText'],
  error: 'Is required.',
  // Also beside other faults, so that all are reported at once.
  when: ({ value }) => typeof value === 'object' && value !== null && !Array.isArray(value),
});

interface Named {
  checklistItemId?: unknown;
  itemText?: string;
  meta?: unknown;
}

type Renamed<Wire extends Named> = Omit<Wire, keyof Named> & { id: Wire['checklistItemId']; text: Wire['itemText'] };

/** What callers send differs from the core's input only in the names of two fields. */
function input<Wire extends z.ZodType<Named>>(wire: Wire): z.ZodType<Renamed<z.output<Wire>>, z.input<Wire>> {
  return codec<Wire, Renamed<z.output<Wire>>>(wire, {
    decode: ({ checklistItemId, itemText, meta, ...rest }) =>
      ({ ...rest, id: checklistItemId, text: itemText }) as Renamed<z.output<Wire>>,
    encode: ({ id, text, ...rest }) => ({ ...rest, checklistItemId: id, itemText: text }) as z.output<Wire>,
  });
}

export const newItemCodec = input(creatable.meta({ id: 'NewChecklistItem' })) satisfies z.ZodType<OutlineEntry>;
export const itemPatchCodec = input(
  strict({ ...writable, occurrence }).meta({ id: 'ChecklistItemPatch' }),
) satisfies z.ZodType<ItemChanges>;
export const wholeItemCodec = input(
  strict({ ...writable, itemText: values.itemText, occurrence }).meta({ id: 'WholeChecklistItem' }),
);
export const itemUpdateCodec = input(
  strict({ ...writable, checklistItemId: ref, occurrence }).meta({ id: 'ChecklistItemUpdate' }),
);

const UNSET = Object.fromEntries(Object.keys(optional).map((key) => [key, null]));

/** A whole item as changes: what it leaves out is cleared. */
export function replacing<T extends NewItem>(item: T): T {
  return { ...UNSET, finished: false, ...item };
}
