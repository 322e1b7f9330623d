// The rules for single values. The core checks them for every door; the API's codecs are built from them.
import { z } from 'zod';
import { isTimeZone } from '@/lib/dates/due';
import { Refusal } from '@/lib/errors';
import { LIMITS } from '@/lib/limits';
import { t } from '@/lib/messages';
import { LONGEST_DURATION } from '@/rules/items/duration';
import type { FieldsJson } from '@/rules/items/fields';
import { isUuid } from '@/rules/refs';

/** Postgres cannot store NUL, and half a surrogate pair has no UTF-8 form. */
function isStorable(value: string): boolean {
  return !value.includes('\0') && value.isWellFormed();
}

export function text(max: number): z.ZodString {
  return z
    .string()
    .refine(isStorable, 'Must not contain NUL or half a surrogate pair.')
    .refine(
      (value) => value.length <= max || (value.length <= 2 * max && [...value].length <= max),
      `Must be at most ${max.toLocaleString('en')} characters.`,
    )
    .meta({ maxLength: max });
}

export function filledText(max: number): z.ZodString {
  return text(max)
    .refine((value) => value.trim() !== '', 'Must not be empty.')
    .meta({ minLength: 1, maxLength: max });
}

const YEAR_IN_MINUTES = 366 * 24 * 60;

export const title = filledText(LIMITS.titleLength);
export const color = z.string().regex(/^#[0-9a-fA-F]{6}$/, 'Must be a colour such as #2f7d5b.');
export const label = filledText(LIMITS.labelLength).refine((value) => !/[\r\n]/.test(value), 'Must be one line.');
export const uid = z.string().refine(isUuid, 'Must be a UUID.').meta({ format: 'uuid' });
export const timeZone = z.string().refine(isTimeZone, 'Must be an IANA time zone such as Europe/Paris.');
export const futureDate = z
  .date()
  .refine((date) => date.getTime() > Date.now(), 'Must be in the future.')
  .refine((date) => date.getUTCFullYear() <= 9999, 'Must be before the year 10000.');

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
  priority: z
    .int()
    .min(1, 'Must be 1 (highest), 2 or 3.')
    .max(3, 'Must be 1 (highest), 2 or 3.')
    .describe('1 is the highest.'),
  labels: z.array(label).max(LIMITS.labels, `An item can have at most ${LIMITS.labels} labels.`),
  reminders: z
    .array(
      z
        .int()
        .min(-24 * 60, 'Must be at most a day after the due time.')
        .max(YEAR_IN_MINUTES, 'Must be at most a year.'),
    )
    .max(LIMITS.reminders, `An item can have at most ${LIMITS.reminders} reminders.`)
    .describe('Minutes before `due`. All-day items count from 09:00.'),
  duration: z
    .int()
    .min(1, { error: () => t('Duration.tooShort') })
    .max(LONGEST_DURATION, { error: () => t('Duration.tooLong') })
    .describe('How long it takes, in minutes.'),
} satisfies { [Key in keyof FieldsJson]-?: z.ZodType<FieldsJson[Key]> };

export function pointerTo(path: readonly PropertyKey[]): string {
  return path.map((key) => `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}

/** Checks the values that are set, and refuses with every fault. Keys are the names that callers see. */
export function check(values: Record<string, [schema: z.ZodType, value: unknown]>): void {
  const faults = Object.entries(values).flatMap(([name, [schema, value]]) => {
    const issues = value == null ? [] : (schema.safeParse(value).error?.issues ?? []);
    return issues.map((issue) => ({ pointer: pointerTo([name, ...issue.path]), detail: issue.message }));
  });
  const [first] = faults;
  if (first) throw new Refusal('invalid', `${first.pointer.slice(1)}: ${first.detail}`, { faults });
}

const { due, timeZone: zone, repeat, ...unparsed } = { title, color, uid, ...fields };

/** Dates and repeats are left to their parsers, which say more exactly what is wrong. */
export function checkValues(patch: Partial<Record<keyof typeof unparsed, unknown>>): void {
  const names = Object.keys(unparsed) as (keyof typeof unparsed)[];
  check(Object.fromEntries(names.map((name) => [name, [unparsed[name], patch[name]]])));
}
