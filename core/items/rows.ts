import type { Actor } from '@/core/actor';
import type { Row } from '@/lib/database';
import { dueInstant } from '@/lib/dates/due';
import type { Series } from '@/lib/dates/types';
import { storable } from '@/lib/time';
import { fold, labelKeys } from '@/rules/fold';
import { type FieldColumns, fromColumns, toColumns } from '@/rules/items/fields';
import type { Item, ItemContent } from '@/rules/items/item';
import { firstRemindAt } from './reminder-times';

type ItemRow = Omit<Row.Item, 'searchText'>;

/** Someone with a link learns nothing about the list's members. */
export function toItem(actor: Actor | null, row: ItemRow): Item {
  const anonymous = actor?.kind === 'link';
  return {
    id: row.id,
    uid: row.uid,
    checklistId: row.checklistId,
    parentId: row.parentId,
    position: row.position,
    finished: row.finished,
    finishedAt: row.finishedAt,
    finishedById: anonymous ? null : row.finishedById,
    series: row.series ? (JSON.parse(row.series) as Series) : null,
    assigneeId: anonymous ? null : row.assigneeId,
    davName: row.davName,
    davUid: row.davUid,
    davExtra: row.davExtra,
    version: row.version,
    createdAt: row.createdAt,
    updatedAt: row.updatedAt,
    deletedAt: row.deletedAt,
    ...fromColumns(row),
  };
}

/** Worked out from the fields, for queries. */
type DerivedColumn = 'searchText' | 'dueAt' | 'labelKeys' | 'remindAt';

export function contentColumns(content: ItemContent): Pick<Row.Item, keyof FieldColumns | 'series' | DerivedColumn> {
  const { text, notes, due, series, labels } = content;
  return {
    ...toColumns(content),
    series: series && JSON.stringify(series),
    searchText: fold(notes ? `${text}\n${notes}` : text),
    dueAt: due?.time === undefined ? null : storable(dueInstant(due)),
    labelKeys: labels.length > 0 ? labelKeys(labels) : null,
    remindAt: firstRemindAt(content),
  };
}
