// What a person writes about an item, declared once. Comparing, copying, patching, storing and our own JSON all follow
// from `FIELDS`. Whatever else must decide about a field holds a `Record<FieldName, …>`, and fails to compile without it.
import { formatDue, parseDue } from '@/lib/dates/due';
import type { Due, Repeat } from '@/lib/dates/types';
import { invalid } from '@/lib/errors';
import { fold } from '@/rules/fold';

/** An absent key stays, and null clears it. */
type Patch<Json> = { [Key in keyof Json]?: Json[Key] | (undefined extends Json[Key] ? null : never) };

interface Field<Value, Json, Columns> {
  blank: Value;
  /** Every key is there, and undefined if it is unset. */
  toJson(value: Value): Json;
  fromJson(json: Json): Value;
  toColumns(value: Value): Columns;
  fromColumns(columns: Columns): Value;
  /** `zone` is the account's. */
  patched(value: Value, patch: Patch<Json>, zone: string): Value;
}

type Under<Name extends string, Value> = Record<Name, Value>;
const under = <Name extends string, Value>(name: Name, value: Value): Under<Name, Value> =>
  ({ [name]: value }) as Under<Name, Value>;

/** One value, with the same name in JSON and in the database. Empty text and zero are none. */
function single<Name extends string, Value>(
  name: Name,
): Field<Value | null, Partial<Under<Name, Value>>, Under<Name, Value | null>> {
  return {
    blank: null,
    toJson: (value) => under(name, value ?? undefined),
    fromJson: (json) => json[name] ?? null,
    toColumns: (value) => under(name, value),
    fromColumns: (columns) => columns[name],
    patched: (value, patch) => (patch[name] === undefined ? value : (patch[name] as Value | null) || null),
  };
}

/** Values without repeats, stored as JSON text. */
function several<Name extends string, Value>(
  name: Name,
  unique: (values: Value[]) => Value[] = (values) => [...new Set(values)],
): Field<Value[], Partial<Under<Name, Value[]>>, Under<Name, string | null>> {
  return {
    blank: [],
    toJson: (values) => under(name, values.length > 0 ? values : undefined),
    fromJson: (json) => json[name] ?? [],
    toColumns: (values) => under(name, values.length > 0 ? JSON.stringify(values) : null),
    fromColumns: (columns) => (columns[name] ? (JSON.parse(columns[name]) as Value[]) : []),
    patched: (values, patch) => (patch[name] === undefined ? values : unique((patch[name] as Value[] | null) ?? [])),
  };
}

export function uniqueLabels(labels: string[]): string[] {
  const trimmed = labels.map((label) => label.trim());
  const keys = trimmed.map(fold);
  return trimmed.filter((label, index) => keys.indexOf(fold(label)) === index);
}

const text: Field<string, { itemText: string }, { text: string }> = {
  blank: '',
  toJson: (itemText) => ({ itemText }),
  fromJson: ({ itemText }) => itemText,
  toColumns: (text) => ({ text }),
  fromColumns: ({ text }) => text,
  patched: (text, { itemText }) => itemText ?? text,
};

const due: Field<
  Due | null,
  { due?: string; timeZone?: string },
  { dueDate: string | null; dueTime: string | null; dueZone: string | null; dueLater: boolean }
> = {
  blank: null,
  toJson: (due) => ({ due: due ? formatDue(due) : undefined, timeZone: due?.timeZone }),
  fromJson: ({ due, timeZone }) => (due === undefined ? null : parseDue(due, timeZone, 'UTC')),
  toColumns: (due) => ({
    dueDate: due?.date ?? null,
    dueTime: due?.time ?? null,
    dueZone: due?.timeZone ?? null,
    dueLater: due?.time !== undefined && due.later === true,
  }),
  fromColumns({ dueDate: date, dueTime: time, dueZone: timeZone, dueLater }) {
    if (!date) return null;
    if (!time || !timeZone) return { date };
    return dueLater ? { date, time, timeZone, later: true } : { date, time, timeZone };
  },
  patched(current, { due, timeZone }, zone) {
    if (due === undefined && timeZone === undefined) return current;
    const text = due === undefined ? current && formatDue(current) : due;
    const fallback = timeZone === undefined ? (current?.timeZone ?? zone) : zone;
    if (text !== null) return parseDue(text, timeZone ?? undefined, fallback);
    if (timeZone) throw invalid('/timeZone', 'Items.zoneNeedsTime');
    return null;
  },
};

const repeat: Field<
  Repeat | null,
  { repeat?: string; repeatFrom?: Repeat['from'] },
  { repeatRule: string | null; repeatFrom: string | null }
> = {
  blank: null,
  toJson: (repeat) => ({ repeat: repeat?.rule, repeatFrom: repeat?.from === 'completion' ? 'completion' : undefined }),
  fromJson: ({ repeat: rule, repeatFrom: from = 'due' }) => (rule === undefined ? null : { rule, from }),
  toColumns: (repeat) => ({ repeatRule: repeat?.rule ?? null, repeatFrom: repeat?.from ?? null }),
  fromColumns: ({ repeatRule: rule, repeatFrom }) =>
    rule ? { rule, from: repeatFrom === 'completion' ? 'completion' : 'due' } : null,
  patched(current, { repeat: rule = current?.rule, repeatFrom: from }) {
    if (rule != null) return { rule, from: (from === undefined ? current?.from : from) ?? 'due' };
    if (from === 'completion') throw invalid('/repeatFrom', 'Items.fromNeedsRepeat');
    return null;
  },
};

export const FIELDS = {
  text,
  notes: single<'notes', string>('notes'),
  due,
  repeat,
  /** 1 (highest) to 3. */
  priority: single<'priority', number>('priority'),
  labels: several('labels', uniqueLabels),
  /** Minutes before `due`. */
  reminders: several<'reminders', number>('reminders'),
  /** How long it takes, in minutes. */
  duration: single<'duration', number>('duration'),
};

type Declared = typeof FIELDS;
export type FieldName = keyof Declared;
export const FIELD_NAMES = Object.keys(FIELDS) as FieldName[];

/** The intersection of what one method gives for each field. */
type Joined<Method extends 'toJson' | 'toColumns'> = {
  [Name in FieldName]: (part: ReturnType<Declared[Name][Method]>) => void;
}[FieldName] extends (whole: infer Whole) => void
  ? { [Key in keyof Whole]: Whole[Key] }
  : never;

export type Fields = { [Name in keyof Declared]: Declared[Name]['blank'] };
export type FieldsJson = Joined<'toJson'>;
export type FieldColumns = Joined<'toColumns'>;
export type FieldsPatch = Patch<FieldsJson>;
/** The text, and whichever other fields are set. */
export type SetFields = Pick<Fields, 'text'> & { [Name in keyof Omit<Fields, 'text'>]?: NonNullable<Fields[Name]> };

type AnyField = Field<unknown, object, object>;
const EVERY = Object.entries(FIELDS) as [FieldName, AnyField][];

function fieldByField(valueOf: (field: AnyField, name: FieldName) => unknown): Fields {
  const fields: Record<string, unknown> = {};
  for (const [name, field] of EVERY) fields[name] = valueOf(field, name);
  return fields as Fields;
}

export const BLANK = fieldByField((field) => field.blank);

export const fromJson = (json: FieldsJson): Fields => fieldByField((field) => field.fromJson(json));
export const fromColumns = (columns: FieldColumns): Fields => fieldByField((field) => field.fromColumns(columns));
export const withBlanks = (set: SetFields): Fields => fieldByField((field, name) => set[name] ?? field.blank);

export function patched(fields: Fields, patch: FieldsPatch, zone: string): Fields {
  return fieldByField((field, name) => field.patched(fields[name], patch, zone));
}

export function toJson(fields: Fields): FieldsJson {
  const json = {};
  for (const [name, field] of EVERY) Object.assign(json, field.toJson(fields[name]));
  return json as FieldsJson;
}

export function toColumns(fields: Fields): FieldColumns {
  const columns = {};
  for (const [name, field] of EVERY) Object.assign(columns, field.toColumns(fields[name]));
  return columns as FieldColumns;
}

/** The patch that gives an item just these values of these fields. */
export function toPatch(values: Partial<Fields>): FieldsPatch {
  const given = EVERY.filter(([name]) => values[name] !== undefined);
  const entries = given.flatMap(([name, field]) => Object.entries<unknown>({ ...field.toJson(values[name]) }));
  return Object.fromEntries(entries.map(([key, value]) => [key, value ?? null]));
}

const spelled = (field: AnyField, value: unknown): string => JSON.stringify(field.toJson(value));

export function differingFields(a: Fields, b: Fields): FieldName[] {
  const differs = ([name, field]: (typeof EVERY)[number]): boolean =>
    a[name] !== b[name] && spelled(field, a[name]) !== spelled(field, b[name]);
  return EVERY.filter(differs).map(([name]) => name);
}

export function withoutBlanks(fields: Fields): SetFields {
  const isSet = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : value !== null);
  return fieldByField((_, name) => (isSet(fields[name]) ? fields[name] : undefined)) as SetFields;
}
