import { MAX_ID } from '@/lib/limits';

/** A list or an item, by its id or its uid. */
export type Ref = number | string;

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

export function isUuid(text: string): boolean {
  return UUID.test(text);
}

/** No row has id 0, so anything that cannot be an id is simply not found, the same on both databases. */
export function safeId(id: number): number {
  return Number.isInteger(id) && id > 0 && id <= MAX_ID ? id : 0;
}

export function parseId(text: string): number {
  return /^[1-9]\d*$/.test(text) ? safeId(Number(text)) : 0;
}

/** Reads a path segment or a form field. */
export function parseRef(text: string): Ref {
  return isUuid(text) ? text.toLowerCase() : parseId(text);
}

export function whereRef(ref: Ref): { id: number } | { uid: string } {
  const parsed = typeof ref === 'string' ? parseRef(ref) : safeId(ref);
  return typeof parsed === 'string' ? { uid: parsed } : { id: parsed };
}

export function matchesRef(thing: { id: number; uid: string }, ref: Ref): boolean {
  const where = whereRef(ref);
  return 'id' in where ? thing.id === where.id : thing.uid === where.uid;
}
