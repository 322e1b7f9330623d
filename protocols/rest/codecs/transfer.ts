import { z } from 'zod';
import type { PastImport } from '@/core/transfer/imports';
import { DATE_ORDERS, ENCODINGS, IMPORT_FORMATS, keysOf } from '@/formats/names';
import { HELD_COLUMNS } from '@/formats/table/columns';
import { checklistCodec } from './checklist';
import { id, instant, ref } from './common';
import { strict } from './strict';

const format = z.enum(keysOf(IMPORT_FORMATS));
const dateOrder = z.enum(keysOf(DATE_ORDERS));
const encoding = z.enum(keysOf(ENCODINGS));
const field = z.enum(HELD_COLUMNS.map(([name]) => name));

export const importQuery = strict({
  filename: z.string().max(1000).optional().describe('Gives a title to a list that has none.'),
  format: format.optional().describe('In place of the format that the content suggests.'),
  checklist: ref.optional().describe('A list to add the items to, in place of making new lists.'),
  dryRun: z.boolean().optional().describe('Changes nothing. The ids in the answer only count from 1.'),
  dateOrder: dateOrder.optional().describe('How to read a date such as 03/04/2030.'),
  encoding: encoding.optional().describe('For a file that is not Unicode.'),
  headerRow: z.int().min(0).optional().describe('The row of a table’s header, or 0 when it has none.'),
  columns: z.array(field).optional().describe('What a table’s columns hold, from left to right.'),
});

export const importResultCodec = strict({
  importId: id.optional().describe('For undoing it. A dry run has none.'),
  format,
  checklists: z.array(checklistCodec).describe('Only the items that the import adds.'),
  warnings: z.array(z.string()),
  dateOrder: dateOrder.optional().describe('The order taken for dates such as 03/04/2030.'),
  encoding: encoding.optional().describe('The encoding taken for a file that is not Unicode.'),
  table: strict({ headerRow: z.int(), columns: z.array(strict({ header: z.string(), field, example: z.string() })) })
    .optional()
    .describe('How a table was understood.'),
}).meta({ id: 'ImportResult' });

export const pastImportCodec = strict({
  importId: id,
  filename: z.string().optional(),
  format,
  itemCount: z.int(),
  checklistIds: z.array(id).describe('The lists that it made or added to.'),
  createdAt: instant,
  undoneAt: instant.optional(),
}).meta({ id: 'Import' });

export function pastImportView({
  id,
  filename,
  undoneAt,
  itemIds,
  ...rest
}: PastImport): z.output<typeof pastImportCodec> {
  return { importId: id, filename: filename ?? undefined, ...rest, undoneAt: undoneAt ?? undefined };
}
