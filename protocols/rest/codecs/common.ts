import { z } from 'zod';
import { because } from '@/core/values';
import * as values from '@/core/values';
import { ROLES } from '@/rules/roles';
import { codec } from './strict';

/** Any whole number: one too large to be an id is simply not found. */
export const id = z.number().refine(Number.isInteger, because('Value.wholeNumber')).meta({ type: 'integer' });

export const ref = z.union([id, values.uid], {
  error: (issue) => (issue.input === undefined ? undefined : because('Value.ref')),
});

export const role = z.enum(ROLES);

export const instant = codec(z.iso.datetime({ offset: true, error: because('Value.instant') }), {
  decode: (text) => new Date(text),
  encode: (date) => date.toISOString(),
});

export const withMeta = { meta: z.boolean().optional().describe('Adds a `meta` object to each list and item.') };

export const paging = {
  limit: z.int().min(1).max(1000).optional(),
  cursor: z
    .string()
    .regex(/^\d{1,10}(\.[0-9A-Za-z]{1,64})?$/, because('Value.cursor'))
    .optional()
    .describe('From the `Link` header of the page before.'),
};

/** The cursor of a page that is ordered by id. */
export function idCursor(page: { id: number }[], more: boolean): string | undefined {
  return more ? String(page.at(-1)?.id) : undefined;
}

export function afterId(cursor: string | undefined): number | undefined {
  return cursor === undefined ? undefined : Number.parseInt(cursor);
}
