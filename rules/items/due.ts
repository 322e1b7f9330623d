// An item's date, read from the API's shape.
import { dayOf } from '@/lib/dates/due';
import type { CalendarDate, Due } from '@/lib/dates/types';
import { FIELDS, type FieldsJson } from './fields';

/** An item is never changed in place, so what is worked out from it is kept. */
export function onceEach<T>(workOut: (item: FieldsJson) => T): (item: FieldsJson) => T {
  const known = new WeakMap<FieldsJson, T>();
  return (item) => {
    if (!known.has(item)) known.set(item, workOut(item));
    return known.get(item) as T;
  };
}

const parsedDue = onceEach((item) => FIELDS.due.fromJson(item) ?? undefined);

export function dueOf(item: FieldsJson): Due | undefined {
  return item.due === undefined ? undefined : parsedDue(item);
}

export function dayDue(item: FieldsJson, zone: string): CalendarDate | undefined {
  const due = dueOf(item);
  return due && dayOf(due, zone);
}
