import type { Actor } from '@/core/actor';
import { firstRemindAt } from './reminder-times';
import type { Row } from '@/lib/database';
import { dueInstant } from '@/lib/dates/due';
import type { Due, Series } from '@/lib/dates/types';
import { storable } from '@/lib/time';
import { fold, labelKeys } from '@/rules/fold';
import type { Item, ItemContent } from '@/rules/items/item';

type ItemRow = Omit<Row.Item, 'searchText'>;

function dueOf({ dueDate: date, dueTime: time, dueZone: timeZone, dueLater }: ItemRow): Due | null {
  if (!date) return null;
  if (!time || !timeZone) return { date };
  return dueLater ? { date, time, timeZone, later: true } : { date, time, timeZone };
}

/** Someone with a link learns nothing about the list's members. */
export function toItem(actor: Actor | null, row: ItemRow): Item {
  const anonymous = actor?.kind === 'link';
  return {
    id: row.id,
    uid: row.uid,
    checklistId: row.checklistId,
    parentId: row.parentId,
    position: row.position,
    text: row.text,
    notes: row.notes,
    finished: row.finished,
    finishedAt: row.finishedAt,
    finishedById: anonymous ? null : row.finishedById,
    due: dueOf(row),
    repeat: row.repeatRule
      ? { rule: row.repeatRule, from: row.repeatFrom === 'completion' ? 'completion' : 'due' }
      : null,
    series: row.series ? (JSON.parse(row.series) as Series) : null,
    priority: row.priority,
    labels: row.labels ? (JSON.parse(row.labels) as string[]) : [],
    reminders: row.reminders ? (JSON.parse(row.reminders) as number[]) : [],
    assigneeId: anonymous ? null : row.assigneeId,
    davName: row.davName,
    davUid: row.davUid,
    davExtra: row.davExtra,
    version: row.version,
    createdAt: row.createdAt,
    updatedAt: row.updatedAt,
    deletedAt: row.deletedAt,
  };
}

type ContentColumn =
  `due${string}` | `repeat${string}` | `label${string}` | keyof ItemContent | 'searchText' | 'remindAt';

export function contentColumns(content: ItemContent): Pick<Row.Item, Extract<keyof Row.Item, ContentColumn>> {
  const { text, notes, due, repeat, series, priority, labels, reminders } = content;
  return {
    text,
    notes,
    searchText: fold(notes ? `${text}\n${notes}` : text),
    dueDate: due?.date ?? null,
    dueTime: due?.time ?? null,
    dueZone: due?.timeZone ?? null,
    dueLater: due?.time !== undefined && due.later === true,
    dueAt: due?.time === undefined ? null : storable(dueInstant(due)),
    repeatRule: repeat?.rule ?? null,
    repeatFrom: repeat?.from ?? null,
    series: series && JSON.stringify(series),
    priority,
    labels: labels.length > 0 ? JSON.stringify(labels) : null,
    labelKeys: labels.length > 0 ? labelKeys(labels) : null,
    reminders: reminders.length > 0 ? JSON.stringify(reminders) : null,
    remindAt: firstRemindAt(content),
  };
}
