// The part of the event log that a list's members read.
import { type Actor, requireUser } from '@/core/actor';
import { getChecklist } from '@/core/checklists/access';
import { findEvents, type ListEvent } from '@/core/checklists/events';
import { type ActivityAction, type ActivityDetail, activityDetail } from '@/rules/events';
import { type Ref, safeId } from '@/rules/refs';

export interface Activity {
  id: number;
  /** Null for someone with a link. */
  userName: string | null;
  action: ActivityAction;
  itemId: number | null;
  /** The item's text, the list's title or the member's name. */
  subject: string | null;
  detail: ActivityDetail;
  createdAt: Date;
}

function toActivity({
  id,
  userName,
  action,
  subjectKind,
  subjectId,
  subjectText,
  detail,
  doneAt,
}: ListEvent): Activity {
  return {
    id,
    userName,
    action: action as ActivityAction,
    itemId: subjectKind === 'item' ? subjectId : null,
    subject: subjectText,
    detail: activityDetail(detail),
    createdAt: doneAt,
  };
}

/** Of a list that is authorized already, oldest first. */
export async function wholeActivity(checklistId: number): Promise<Activity[]> {
  return (await findEvents({ checklistId, shown: true })).map(toActivity);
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
  const about = itemId === undefined ? {} : { subjectKind: 'item', subjectId: safeId(itemId) };
  const where = { checklistId: id, shown: true, ...about, id: { lt: beforeId && safeId(beforeId) } };
  const events = await findEvents(where, { order: 'desc', take: limit + 1 });
  return { entries: events.slice(0, limit).map(toActivity), more: events.length > limit };
}
