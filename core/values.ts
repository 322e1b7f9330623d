// The rules for single values. The core checks them for every door; the API's codecs are built from them.
import { z } from 'zod';
import { isTimeZone } from '@/lib/dates/due';
import { atField, Refusal } from '@/lib/errors';
import { LIMITS } from '@/lib/limits';
import { msg, type FilledMessage, type Message } from '@/lib/messages';
import { LONGEST_DURATION } from '@/rules/items/duration';
import type { FieldsJson } from '@/rules/items/fields';
import { isUuid } from '@/rules/refs';

/** A message for Zod, which carries only text. `reasonOf` gets it back. */
export function because(message: Message): string {
  return JSON.stringify(msg(message));
}

/** What is wrong, by `because`. Where a rule gave no message, Zod's own English stands. */
export function reasonOf(issue: z.core.$ZodIssue): Message {
  if (issue.message.startsWith('{"key":')) return JSON.parse(issue.message) as FilledMessage;
  if (issue.code === 'too_big' && /^Too big: expected (string|array) to have <=/.test(issue.message)) {
    return msg('Value.tooBig', { origin: issue.origin, max: Number(issue.maximum) });
  }
  return msg('Value.unexplained', { text: issue.message });
}

/** Postgres cannot store NUL, and half a surrogate pair has no UTF-8 form. */
function isStorable(value: string): boolean {
  return !value.includes('\0') && value.isWellFormed();
}

export function text(max: number): z.ZodString {
  return z
    .string()
    .refine(isStorable, because('Value.unstorable'))
    .refine(
      (value) => value.length <= max || (value.length <= 2 * max && [...value].length <= max),
      because(msg('Value.tooLong', { max })),
    )
    .meta({ maxLength: max });
}

export function filledText(max: number): z.ZodString {
  return text(max)
    .refine((value) => value.trim() !== '', because('Value.empty'))
    .meta({ minLength: 1, maxLength: max });
}

const YEAR_IN_MINUTES = 366 * 24 * 60;

export const title = filledText(LIMITS.titleLength);
export const color = z.string().regex(/^#[0-9a-fA-F]{6}$/, because('Value.color'));
export const label = filledText(LIMITS.labelLength).refine((value) => !/[\r\n]/.test(value), because('Value.oneLine'));
export const uid = z.string().refine(isUuid, because('Value.uuid')).meta({ format: 'uuid' });
export const timeZone = z.string().refine(isTimeZone, because('Value.timeZone'));
export const futureDate = z
  .date()
  .refine((date) => date.getTime() > Date.now(), because('Value.future'))
  .refine((date) => date.getUTCFullYear() <= 9999, because('Value.year'));

export const dueText = z.string().max(50);

/** An item's fields, under their names in JSON. */
export const fields = {
  itemText: filledText(LIMITS.itemTextLength),
  notes: text(LIMITS.notesLength).describe('Markdown.'),
  due: dueText.describe(
    '`2030-03-09` (all day) or `2030-03-09T09:00:00-05:00`. A time without an offset is read in `timeZone`.',
  ),
  timeZone: timeZone.describe('An IANA name, only with a timed `due`. Defaults to the account’s.'),
  repeat: z.string().max(1000).describe('An RRULE such as `FREQ=WEEKLY;BYDAY=MO`.'),
  repeatFrom: z.enum(['due', 'completion']).describe('`completion` counts from the day it is ticked.'),
  priority: z.int().min(1, because('Value.priority')).max(3, because('Value.priority')).describe('1 is the highest.'),
  labels: z.array(label).max(LIMITS.labels, because(msg('Value.tooManyLabels', { max: LIMITS.labels }))),
  reminders: z
    .array(
      z
        .int()
        .min(-24 * 60, because('Value.reminderTooLate'))
        .max(YEAR_IN_MINUTES, because('Value.reminderTooEarly')),
    )
    .max(LIMITS.reminders, because(msg('Value.tooManyReminders', { max: LIMITS.reminders })))
    .describe('Minutes before `due`. All-day items count from 09:00.'),
  duration: z
    .int()
    .min(1, because('Duration.tooShort'))
    .max(LONGEST_DURATION, because('Duration.tooLong'))
    .describe('How long it takes, in minutes.'),
} satisfies { [Key in keyof FieldsJson]-?: z.ZodType<FieldsJson[Key]> };

export function pointerTo(path: readonly PropertyKey[]): string {
  return path.map((key) => `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}

/** Checks the values that are set, and refuses with every fault. Keys are the names that callers see. */
export function check(values: Record<string, [schema: z.ZodType, value: unknown]>): void {
  const faults = Object.entries(values).flatMap(([name, [schema, value]]) => {
    const issues = value == null ? [] : (schema.safeParse(value).error?.issues ?? []);
    return issues.map((issue) => ({ pointer: pointerTo([name, ...issue.path]), detail: reasonOf(issue) }));
  });
  const [first] = faults;
  if (first) throw new Refusal('invalid', atField(first.pointer.slice(1), first.detail), { faults });
}

const { due, timeZone: zone, repeat, ...unparsed } = { title, color, uid, ...fields };

/** Dates and repeats are left to their parsers, which say more exactly what is wrong. */
export function checkValues(patch: Partial<Record<keyof typeof unparsed, unknown>>): void {
  const names = Object.keys(unparsed) as (keyof typeof unparsed)[];
  check(
    Object.fromEntries(
      names.filter((name) => patch[name] != null).map((name) => [name, [unparsed[name], patch[name]]]),
    ),
  );
}
