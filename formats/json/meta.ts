import { z } from 'zod';
import type { StoredChecklist, StoredItem } from '@/formats/draft';
import { parseContents } from '@/formats/ical/content';
import { readZone } from '@/formats/moments';
import { readSpelledDate } from '@/formats/spelled-dates';
import { storable } from '@/formats/tidy';
import type { Due } from '@/lib/dates/types';
import { Refusal } from '@/lib/errors';
import { LIMITS, MAX_ID } from '@/lib/limits';
import { msg, t } from '@/lib/messages';

const instant = z.iso
  .datetime({ offset: true })
  .regex(/^[1-8]/)
  .transform((text) => new Date(text));
const text = (length: number): z.ZodType<string | undefined> =>
  z
    .string()
    .max(length * 2)
    .transform(storable)
    .optional();
const name = text(LIMITS.titleLength);
const id = z.int().min(0).max(MAX_ID);
const dated = z.object({ due: z.string(), timeZone: z.string().optional() });

function dueOf({ due, timeZone = 'UTC' }: z.infer<typeof dated>, context: z.RefinementCtx): Due {
  const zone = readZone(timeZone);
  const read = zone && readSpelledDate(due, zone);
  if (!read) context.addIssue({ code: 'custom', message: t('Files.notADate'), path: ['due'] });
  return read || z.NEVER;
}

function areContentLines(lines = ''): boolean {
  try {
    parseContents(lines);
    return true;
  } catch {
    return false;
  }
}

const itemMeta = z.object({
  createdAt: instant.optional(),
  finishedAt: instant.optional(),
  updatedAt: instant.optional(),
  deletedAt: instant.optional(),
  assignee: name,
  finishedBy: name,
  calendarLines: text(LIMITS.bodyBytes).refine(areContentLines, { error: () => t('Files.notCalendarLines') }),
  series: dated
    .extend({ done: id })
    .transform((series, context) => ({ start: dueOf(series, context), done: series.done }))
    .optional(),
  completions: z
    .array(
      dated
        .extend({ at: instant, userName: name })
        .transform(({ at, userName, ...due }, context) => ({ due: dueOf(due, context), at, userName })),
    )
    .optional(),
});

const checklistMeta = z.object({
  templateId: id.optional(),
  inbox: z.boolean().optional(),
  createdAt: instant.optional(),
  deletedAt: instant.optional(),
  members: z.array(z.object({ userName: z.string(), role: z.string() })).optional(),
  activity: z
    .array(
      z.object({
        action: z.string().regex(/^[\w.-]{1,50}$/),
        at: instant,
        userName: name,
        itemId: id.optional(),
        subject: text(LIMITS.itemTextLength),
        detail: text(LIMITS.notesLength),
      }),
    )
    .optional(),
});

/** Only Ticklist writes `meta`, so a fault in it means a damaged file. */
function read<T>(schema: z.ZodType<T>, meta: unknown, owner: string): T {
  const { data, error } = schema.safeParse(meta ?? {});
  if (!error) return data;
  const [issue] = error.issues;
  throw new Refusal(
    'invalid',
    msg('Files.damagedExport', {
      path: ['meta', ...(issue?.path ?? [])].join('.'),
      owner,
      reason: issue?.message ?? '',
    }),
  );
}

export function readItemMeta(meta: unknown, owner: string): StoredItem & { createdAt?: Date; finishedAt?: Date } {
  return read(itemMeta, meta, owner);
}

export const readChecklistMeta = (meta: unknown, owner: string): StoredChecklist => read(checklistMeta, meta, owner);
