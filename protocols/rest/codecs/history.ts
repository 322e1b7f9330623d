import { z } from 'zod';
import type { Completion } from '@/core/items/completions';
import type { Tick } from '@/core/operations/copies';
import { formatDue, parseDue } from '@/lib/dates/due';
import { id, instant } from './common';
import { codec, strict } from './strict';

const ticker = z.string().optional().describe('Who ticked it, if that is known.');

const tick = strict({
  checklistItemId: id,
  itemText: z.string(),
  finishedAt: instant.optional(),
  userName: ticker,
}).meta({ id: 'Tick' });

export const tickCodec = codec<typeof tick, Tick>(tick, {
  encode: ({ itemId, text, finishedAt, userName }) => ({
    checklistItemId: itemId,
    itemText: text,
    finishedAt: finishedAt ?? undefined,
    userName: userName ?? undefined,
  }),
  decode: ({ checklistItemId, itemText, finishedAt, userName }) => ({
    itemId: checklistItemId,
    text: itemText,
    finishedAt: finishedAt ?? null,
    userName: userName ?? null,
  }),
});

const completion = strict({
  completionId: id,
  due: z.string().describe('The occurrence that was ticked.'),
  timeZone: z.string().optional(),
  completedAt: instant,
  userName: ticker,
}).meta({ id: 'Completion' });

export const completionCodec = codec<typeof completion, Completion>(completion, {
  encode: ({ id, due, completedAt, userName }) => ({
    completionId: id,
    due: formatDue(due),
    timeZone: due.timeZone,
    completedAt,
    userName: userName ?? undefined,
  }),
  decode: ({ completionId, due, timeZone, completedAt, userName }) => ({
    id: completionId,
    due: parseDue(due, timeZone, 'UTC'),
    completedAt,
    userName: userName ?? null,
  }),
});

export const trashCodec = strict({
  checklists: z
    .array(strict({ checklistId: id, title: z.string(), deletedAt: instant }))
    .describe('On the first page.'),
  checklistItems: z
    .array(strict({ checklistItemId: id, itemText: z.string(), checklist: id, deletedAt: instant }))
    .describe('Newest first, without sub-items that were deleted with their parent.'),
}).meta({ id: 'Trash' });
