import { field } from '@/app/_lib/forms';
import { FORM_PARTS, type FormReader, type FormValues } from '@/components/detail/details';
import { type UserActor, zoneOf } from '@/core/actor';
import { invalid } from '@/lib/errors';
import type { Item, ItemChanges } from '@/rules/items/item';

const readerOf = (actor: UserActor): FormReader => ({ timeZone: zoneOf(actor), locale: actor.locale ?? 'en' });

export function formValuesOf(item: Item, actor: UserActor): FormValues {
  return Object.fromEntries(FORM_PARTS.flatMap(({ values }) => Object.entries(values(item, readerOf(actor)))));
}

function shownValues(data: FormData): FormValues {
  try {
    return { ...(JSON.parse(field(data, 'was')) as FormValues) };
  } catch {
    throw invalid('/was', 'Details.incomplete');
  }
}

function sentValue(data: FormData, name: string): string {
  const boxes = data.getAll(name);
  return boxes.length > 1 ? boxes.map(String).sort().join() : field(data, name);
}

/** Only the fields that differ from what the form first showed, so that others' changes meanwhile are kept. */
export function changesIn(data: FormData, item: Item, actor: UserActor): ItemChanges {
  const [was, reader] = [shownValues(data), readerOf(actor)];
  const changes: ItemChanges = {};
  for (const { values, read } of FORM_PARTS) {
    const sent = Object.keys(values(item, reader)).map((name) => [name, sentValue(data, name)] as const);
    // A form from before a field existed neither showed it nor sends it.
    if (sent.some(([name, text]) => text !== (was[name] ?? '')))
      Object.assign(changes, read(Object.fromEntries(sent), reader));
  }
  return changes;
}
