import { randomUUID } from 'node:crypto';
import type { FormatWriter } from '@/formats/draft';
import { type Visit, walk } from '@/formats/tree';
import { escapeText, fold } from './content';
import { LIST } from './todo';
import { CALENDAR_END, calendarStart, writeTodo, ZonesInUse } from './write-todo';

export const writeIcs: FormatWriter = async function* (checklists, { now, single }) {
  const zones = new ZonesInUse();
  if (!single) yield calendarStart();
  for await (const { title, color, items } of checklists) {
    if (single) yield calendarStart(title) + (color ? fold(`X-APPLE-CALENDAR-COLOR:${escapeText(color)}`) : '');
    const list = single ? '' : fold(`${LIST}:${escapeText(title)}`);
    const uids = new WeakMap<Visit, string>();
    for (const visit of walk(items)) {
      const { stored, ...fields } = visit.item;
      const uid = stored?.uid ?? randomUUID();
      uids.set(visit, uid);
      const place = { uid, parentUid: visit.parent && uids.get(visit.parent), sortOrder: visit.number };
      const kept = list + (stored?.calendarLines ?? '');
      yield zones.note(writeTodo({ ...fields, ...place, updatedAt: stored?.updatedAt, kept }, now));
    }
  }
  // Last, because only now is it known which are needed. RFC 5545 sets no order.
  yield* zones.write();
  yield CALENDAR_END;
};
