import type { Warn } from '@/formats/warnings';
import { t } from '@/lib/messages';

// Other apps change their files without notice, so a reader takes each value as it finds it.

export type Json = Record<string, unknown>;

function isObject(value: unknown): value is Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export const objectOf = (value: unknown): Json => (isObject(value) ? value : {});

/** The objects in an array, or a lone one. */
export function objectsOf(value: unknown, warn?: Warn): Json[] {
  const all: unknown[] = Array.isArray(value) ? value : value == null ? [] : [value];
  const objects = all.filter(isObject);
  if (objects.length < all.length) warn?.(t('Warning.notObjects'));
  return objects;
}

/** Any value as text, so that one of the wrong type can still reach the notes. */
export function textOf(value: unknown): string | undefined {
  if (value == null || value === '') return undefined;
  return typeof value === 'string' ? value : JSON.stringify(value);
}

export function textsOf(value: unknown): string[] {
  return (Array.isArray(value) ? value : [value]).flatMap((each) => textOf(each) ?? []);
}

export const numberOf = (value: unknown): number => Number(textOf(value)) || 0;

export const isSet = (value: unknown): boolean => value === true || value === 'true' || value === 1;

export const byNumber =
  (key: string) =>
  (a: Json, b: Json): number =>
    numberOf(a[key]) - numberOf(b[key]);

/** For entries that point at their owner by id. */
export function groupBy(objects: Json[], keyOf: (object: Json) => unknown): Map<string | undefined, Json[]> {
  const groups = new Map<string | undefined, Json[]>();
  for (const object of objects) {
    const key = textOf(keyOf(object));
    if (!groups.get(key)?.push(object)) groups.set(key, [object]);
  }
  return groups;
}
