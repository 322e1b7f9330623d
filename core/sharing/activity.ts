import { type Actor, requireUser } from '@/core/actor';
import type { Action, EventDetail } from '@/rules/events';
import { getChecklist } from '@/core/checklists/access';
import type { Edit } from '@/core/checklists/edit';
import { type Ref, safeId } from '@/rules/refs';
import { read } from '@/lib/database';
import { fromNow, MINUTE } from '@/lib/time';

export interface Activity {
  id: number;
  /** Null for someone with a link. */
  userName: string | null;
  action: Action;
  itemId: number | null;
  /** The item's text, the list's title or the member's name. */
  subject: string | null;
  detail: Omit<EventDetail, 'ticks' | 'origin'>;
  createdAt: Date;
}

const LONG_NOTES = 2_000;
const ONE_SITTING = 10 * MINUTE;

/**
 * Call it when an edit overwrites notes. Of one person's unbroken run of edits to long notes, only what the first and the
 * last overwrote is kept: the drafts in between would be kept for a year, at up to 50,000 characters a save.
 */
export async function forgetInterimNotes(
  { db, actor, checklist }: Edit,
  itemId: number,
  overwritten: string,
): Promise<void> {
  if (overwritten.length <= LONG_NOTES || actor?.kind !== 'user') return;
  const latest = await db.activity.findMany({ where: { checklistId: checklist.id }, orderBy: { id: 'desc' }, take: 2 });
  const [last, before] = latest
    .filter((row) => row.itemId === itemId && row.userName === actor.userName && row.createdAt > fromNow(-ONE_SITTING))
    .map(({ id, detail }) => ({ id, detail: JSON.parse(detail ?? '{}') as EventDetail }))
    .filter(({ detail }) => detail.fields?.includes('notes'));
  if (!last || !before) return;
  const { notes = '', ...rest } = last.detail;
  if (notes.length > LONG_NOTES)
    await db.activity.update({ where: { id: last.id }, data: { detail: JSON.stringify(rest) } });
}

interface Page {
  limit: number;
  beforeId?: number;
  itemId?: number;
}

/** Newest first. */
export async function listActivity(
  actor: Actor,
  ref: Ref,
  { limit, beforeId, itemId }: Page,
): Promise<{ entries: Activity[]; more: boolean }> {
  const { id } = await getChecklist(requireUser(actor), ref);
  const where = { checklistId: id, itemId: itemId && safeId(itemId), id: { lt: beforeId && safeId(beforeId) } };
  const rows = await read((db) => db.activity.findMany({ where, orderBy: { id: 'desc' }, take: limit + 1 }));
  const entries = rows.slice(0, limit).map(({ checklistId, ...row }) => {
    const { ticks, origin, ...detail } = JSON.parse(row.detail ?? '{}') as EventDetail;
    return { ...row, action: row.action as Action, detail };
  });
  return { entries, more: rows.length > limit };
}
