import type { DraftChecklist, FormatWriter } from '@/formats/draft';
import { type Visit, walk } from '@/formats/tree';
import { formatDue } from '@/lib/dates/due';
import type { Due } from '@/lib/dates/types';
import { toJson, withBlanks } from '@/rules/items/fields';

/** Raised only by a change that an older reader would get wrong. */
export const EXPORT_VERSION = 1;

/** An object's JSON without its closing brace, for more keys to follow. */
export const opened = (object: object): string => JSON.stringify(object).slice(0, -1);

const dueFields = (due: Due | undefined): object => ({ due: due && formatDue(due), timeZone: due?.timeZone });

/** An item as the API shows it. One that is not stored yet has its number in the list for an id. */
export function itemFields({ item, number, parent }: Visit, checklist: number): object {
  const { itemText, ...fields } = toJson(withBlanks(item));
  return {
    checklistItemId: item.stored?.id ?? number,
    itemText,
    finished: item.finished,
    checklist,
    parent: parent && (parent.item.stored?.id ?? parent.number),
    ...fields,
  };
}

export function checklistFields({ title, color, archived, template }: DraftChecklist, checklistId: number): object {
  return { checklistId, title, color, archived: archived || undefined, template: template || undefined };
}

function itemMeta({ item: { createdAt, finishedAt, stored = {} } }: Visit): object {
  const { id, series, completions, ...rest } = stored;
  return {
    createdAt,
    finishedAt,
    ...rest,
    series: series && { ...dueFields(series.start), done: series.done },
    completions: completions?.map(({ due, ...completion }) => ({ ...dueFields(due), ...completion })),
  };
}

/** The API's shapes in an envelope, with one item a line. `meta` holds what the API has no field for. */
export const writeJson: FormatWriter = async function* (checklists, { now, account }) {
  yield `${opened({ format: 'ticklist', version: EXPORT_VERSION, exportedAt: now, account })},"checklists":[`;
  let count = 0;
  for await (const list of checklists) {
    const { id = count + 1, ...meta } = list.stored ?? {};
    yield `${count++ > 0 ? ',' : ''}\n${opened({ ...checklistFields(list, id), meta })},"checklistItems":[`;
    for (const visit of walk(list.items)) {
      yield `${visit.number > 1 ? ',' : ''}\n${JSON.stringify(Object.assign(itemFields(visit, id), { meta: itemMeta(visit) }))}`;
    }
    yield ']}';
  }
  yield '\n]}\n';
};
