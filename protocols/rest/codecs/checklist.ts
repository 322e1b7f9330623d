import { z } from 'zod';
import type { Checklist } from '@/core/checklists/access';
import * as values from '@/core/values';
import type { Item } from '@/rules/items/item';
import { id, instant, ref, role } from './common';
import { itemCodec, type ItemView, itemView, newItemCodec } from './item';
import { codec, many, strict } from './strict';

const checklistMeta = strict({
  uid: values.uid,
  version: z.int().describe('Rises with every change to the list or its items.'),
  position: z.string().describe('Orders the caller’s lists, compared bytewise.'),
  createdAt: instant,
  updatedAt: instant,
  role,
  inbox: z.literal(true).optional(),
  templateId: id.optional().describe('The template that it is a run of. Not for a link, or a token held to one list.'),
}).meta({ id: 'ChecklistMeta' });

const fields = {
  checklistId: id,
  title: values.title,
  color: values.color.optional(),
  archived: z.literal(true).optional(),
  template: z.literal(true).optional(),
  meta: checklistMeta.optional(),
};
const header = strict(fields).meta({ id: 'ChecklistHeader' });
const whole = strict({
  ...fields,
  checklistItems: z.array(itemCodec).describe('Flat, in display order, each parent before its children.'),
}).meta({ id: 'Checklist' });

export interface HeaderView extends Pick<Checklist, 'id' | 'title' | 'color' | 'archived' | 'template'> {
  meta?: z.output<typeof checklistMeta>;
}

export interface ChecklistView extends HeaderView {
  items: ItemView[];
}

export function headerView(checklist: Checklist, withMeta?: boolean): HeaderView {
  if (!withMeta) return checklist;
  const { uid, version, position, createdAt, updatedAt, role, inbox, templateId } = checklist;
  const optional = { inbox: inbox || undefined, templateId: templateId ?? undefined };
  return { ...checklist, meta: { uid, version, position, createdAt, updatedAt, role, ...optional } };
}

export function itemViews(checklist: Checklist, items: Item[], withMeta?: boolean): ItemView[] {
  return items.map((item) => itemView(item, withMeta ? checklist.role : undefined));
}

export function checklistView(checklist: Checklist & { items: Item[] }, withMeta?: boolean): ChecklistView {
  return { ...headerView(checklist, withMeta), items: itemViews(checklist, checklist.items, withMeta) };
}

export function encodeHeader({ id, title, color, archived, template, meta }: HeaderView): z.output<typeof header> {
  return {
    checklistId: id,
    title,
    color: color ?? undefined,
    archived: archived || undefined,
    template: template || undefined,
    meta,
  };
}

function decodeHeader({ checklistId, title, color, archived, template, meta }: z.output<typeof header>): HeaderView {
  return {
    id: checklistId,
    title,
    color: color ?? null,
    archived: archived ?? false,
    template: template ?? false,
    meta,
  };
}

/** A list without its items. */
export const headerCodec = codec(header, { encode: encodeHeader, decode: decodeHeader });

export const checklistCodec = codec<typeof whole, ChecklistView>(whole, {
  encode: (checklist) => ({ ...encodeHeader(checklist), checklistItems: checklist.items }),
  decode: (wire) => ({ ...decodeHeader(wire), items: wire.checklistItems }),
});

export type WireHeader = z.input<typeof header>;

const writable = {
  checklistId: id.nullish(),
  title: values.title,
  color: values.color.nullish(),
  archived: z.boolean().nullish(),
  template: z.boolean().nullish(),
  checklistItems: many(newItemCodec)
    .optional()
    .describe('All of the list’s items, in order. Items that are left out go to the trash.'),
  meta: checklistMeta.optional().describe('Ignored, so that what GET gave can be sent back.'),
};
const changeable = {
  ...writable,
  after: ref.nullish().describe('The list to follow in the caller’s own order, or null for first.'),
};

export const newChecklistCodec = strict({ ...writable, uid: values.uid.optional() }).meta({ id: 'NewChecklist' });
export const wholeChecklistCodec = strict(changeable).meta({ id: 'WholeChecklist' });
export const checklistPatchCodec = strict({ ...changeable, title: values.title.optional() }).meta({
  id: 'ChecklistPatch',
});
export const checklistUpdateCodec = strict({ ...changeable, checklistId: ref, title: values.title.optional() }).meta({
  id: 'ChecklistUpdate',
});
