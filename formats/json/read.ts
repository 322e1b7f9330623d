import { breathe } from '@/formats/breathe';
import { type DraftChecklist, type DraftValue, gatherFields } from '@/formats/draft';
import { quoted } from '@/formats/lines';
import { readZone } from '@/formats/moments';
import type { Reading } from '@/formats/reading';
import { readSpelledDate } from '@/formats/spelled-dates';
import { readYesNo } from '@/formats/spellings';
import { COLUMNS, type PlainColumn } from '@/formats/table/columns';
import { fits, Leftovers, storable } from '@/formats/tidy';
import { type Linked, nest } from '@/formats/tree';
import { Refusal } from '@/lib/errors';
import { LIMITS } from '@/lib/limits';
import { msg, t } from '@/lib/messages';
import { BLANK, type FieldName, toJson } from '@/rules/items/fields';
import { readChecklistMeta, readItemMeta } from './meta';
import { groupBy, isSet, type Json, numberOf, objectOf, objectsOf, textOf, textsOf } from './values';
import { EXPORT_VERSION } from './write';

const ITEM_KEYS = new Set([
  ...Object.keys(toJson(BLANK)),
  'checklistItemId',
  'finished',
  'checklist',
  'parent',
  'assignee',
  'meta',
]);
const LIST_KEYS = new Set(['checklistId', 'title', 'color', 'archived', 'template', 'checklistItems', 'meta']);

export function isTicklist(document: unknown): boolean {
  return objectsOf(document).some(
    (each) => each.format === 'ticklist' || ['checklists', 'checklistItems', 'itemText'].some((key) => key in each),
  );
}

function readItem(source: Json, exact: boolean, reading: Reading): Linked {
  const text = textOf(source.itemText) ?? '';
  const place = t('Place.item', { title: quoted(text) });
  const warn = reading.at(place);
  const leftovers = new Leftovers(warn);
  const read = <T>(key: string, reader: (value: string) => T | undefined): T | undefined =>
    leftovers.read(key, textsOf(source[key]).join(), reader);
  for (const key in source) if (!ITEM_KEYS.has(key)) leftovers.add(key, textOf(source[key]));
  if (source.assignee != null) warn(t('Warning.unassigned'));

  const { createdAt, finishedAt, ...stored } = readItemMeta(source.meta, place);
  const zone = read('timeZone', readZone) ?? reading.options.timeZone;
  const finished = read('finished', readYesNo) ?? false;
  const rule = textOf(source.repeat);
  const fields = Object.assign(
    gatherFields((name) => {
      switch (name) {
        case 'text':
          return text;
        case 'notes':
          return textOf(source.notes);
        case 'due':
          return read(name, (date) => readSpelledDate(date, zone));
        case 'repeat':
          return rule ? { rule, from: source.repeatFrom === 'completion' ? 'completion' : 'due' } : undefined;
        case 'labels':
          return textsOf(source.labels);
        default: {
          // The file may have been edited by hand, so a plain value is read with the care that a table's cell gets.
          const column: PlainColumn<DraftValue<FieldName>> = COLUMNS[name];
          return read(name, (cell) => column.readCell(cell, column.header)) ?? undefined;
        }
      }
    }),
    {
      finished,
      createdAt,
      finishedAt,
      stored: exact ? { id: numberOf(source.checklistItemId), ...stored } : undefined,
    },
  );
  fields.notes = leftovers.after(fields.notes);
  const item = exact ? reading.exactItem(fields, warn) : reading.item(fields, warn);
  return { item, key: textOf(source.checklistItemId), parentKey: textOf(source.parent), warn };
}

async function readList(source: Json, exact: boolean, reading: Reading): Promise<DraftChecklist> {
  const title = storable(textOf(source.title) ?? '');
  const list = reading.list(title);
  const place = t('Place.list', { title: quoted(list.title) });
  const warn = reading.at(place);
  const color = /^#[\da-f]{6}$/i.exec(textOf(source.color) ?? '')?.[0];
  const unread = Object.keys(source).filter(
    (key) => !LIST_KEYS.has(key) || (key === 'color' && source.color && !color),
  );
  for (const key of unread) warn(t('Warning.unreadKey', { key: quoted(key) }));
  const linked: Linked[] = [];
  for (const item of objectsOf(source.checklistItems, warn)) {
    linked.push(readItem(item, exact, reading));
    await breathe();
  }
  return {
    title: exact && title.trim() && fits(title, LIMITS.titleLength) ? title : list.title,
    color,
    archived: isSet(source.archived) || undefined,
    template: isSet(source.template) || undefined,
    items: await nest(linked),
    stored: exact ? { ...readChecklistMeta(source.meta, place), id: numberOf(source.checklistId) } : undefined,
  };
}

/** The full export, or what the API answers: lists, one list, or items. */
export async function readTicklist(document: unknown, reading: Reading): Promise<DraftChecklist[]> {
  const top = objectOf(document);
  const exact = top.format === 'ticklist';
  if (exact && numberOf(top.version) > EXPORT_VERSION) {
    throw new Refusal('invalid', msg('Files.newerExport', { version: numberOf(top.version) }));
  }
  reading.exportedBy = textOf(objectOf(top.account).userName);

  const entries = objectsOf(top.checklists ?? (exact ? [] : document), reading.at(t('Place.lists')));
  const loose = groupBy(
    entries.filter((entry) => 'itemText' in entry),
    ({ checklist }) => checklist,
  );
  const sources = [
    ...entries.filter((entry) => !('itemText' in entry)),
    ...Array.from(loose, ([id, checklistItems]) => ({
      title: loose.size > 1 ? `${reading.title} ${id ?? ''}` : '',
      checklistItems,
    })),
  ];
  const lists: DraftChecklist[] = [];
  for (const source of sources) {
    lists.push(await readList(source, exact, reading));
    await breathe();
  }
  return lists;
}
