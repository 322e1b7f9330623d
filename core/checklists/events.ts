// The event log: a row for each change to a list, written by its `Edit` in the same transaction.
import type { Actor } from '@/core/actor';
import { enqueue, type JobFor } from '@/core/jobs/queue';
import { type Prisma, read, type Row, write } from '@/lib/database';
import { insertRow } from '@/lib/database/sql';
import { fromNow, MINUTE } from '@/lib/time';
import { type Action, type EventDetail, type EventSubject, type Memory, showsInActivity } from '@/rules/events';

export interface ListEvent extends Omit<Row.Event, 'action' | 'detail'> {
  action: Action;
  detail: EventDetail;
}

export interface NewEvent {
  action: Action;
  subject?: EventSubject;
  detail?: EventDetail;
  doneAt: Date;
}

/** Whose change it is, and to which list. An `Edit` is one. */
interface Source {
  actor: Actor | null;
  checklist: { id: number; version: number };
}

/**
 * The events that each consumer wants. It is handed them as jobs, in the event's own transaction. None may follow the log
 * by id, since on Postgres ids are not in commit order.
 */
const CONSUMERS: Record<JobFor<{ eventId: number }>, (event: ListEvent) => boolean> = {
  // The assignee is told, unless they took the item themselves.
  notice: ({ action, userId, detail }) =>
    action === 'assigned' && userId !== null && (detail.userId ?? userId) !== userId,
};

const LONG_NOTES = 2_000;
const ONE_SITTING = 10 * MINUTE;

function toEvent(row: Row.Event): ListEvent {
  return { ...row, action: row.action as Action, detail: JSON.parse(row.detail ?? '{}') as EventDetail };
}

/** Authorizes nothing. */
export async function findEvents(
  where: Prisma.EventWhereInput,
  { order = 'asc', take }: { order?: 'asc' | 'desc'; take?: number } = {},
): Promise<ListEvent[]> {
  return (await read((db) => db.event.findMany({ where, orderBy: { id: order }, take }))).map(toEvent);
}

/** What the log remembers of the acting account's last such change to an item in this list. */
export async function recall({ actor, checklist }: Source, itemId: number, what: keyof Memory): Promise<Memory> {
  if (actor?.kind !== 'user') return {};
  const where = { checklistId: checklist.id, subjectKind: 'item', subjectId: itemId, userId: actor.userId };
  // In someone's own text the quotes would be escaped.
  const [last] = await findEvents({ ...where, detail: { contains: `"${what}":` } }, { order: 'desc', take: 1 });
  return last?.detail ?? {};
}

/**
 * Of one person's unbroken run of edits to long notes, only what the first and the last overwrote is kept: the drafts in
 * between would be kept for a year, at up to 50,000 characters a save.
 */
async function forgetInterimNotes({ checklistId, subjectId, userId }: Omit<Row.Event, 'id'>): Promise<void> {
  const latest = await findEvents({ checklistId, shown: true }, { order: 'desc', take: 2 });
  const [last, before] = latest
    .filter((event) => event.subjectId === subjectId && event.userId === userId)
    .filter(({ detail, recordedAt }) => detail.fields?.includes('notes') && recordedAt > fromNow(-ONE_SITTING));
  if (!last || !before) return;
  const { notes = '', ...rest } = last.detail;
  if (notes.length <= LONG_NOTES) return;
  await write((db) => db.event.update({ where: { id: last.id }, data: { detail: JSON.stringify(rest) } }));
}

/** For `Edit` alone. An event that no consumer wants costs one statement. */
export async function appendEvent(
  { actor, checklist }: Source,
  { action, subject = {}, detail, doneAt }: NewEvent,
  recordedAt: Date,
): Promise<void> {
  const user = actor?.kind === 'user' ? actor : undefined;
  const row = {
    checklistId: checklist.id,
    version: checklist.version,
    action,
    subjectKind: subject.kind ?? (subject.id === undefined ? 'list' : 'item'),
    subjectId: subject.id ?? null,
    subjectText: subject.text ?? null,
    userId: user?.userId ?? null,
    userName: user?.userName ?? null,
    detail: detail ? JSON.stringify(detail) : null,
    shown: showsInActivity(action),
    doneAt,
    recordedAt,
  };
  if (user && (detail?.notes?.length ?? 0) > LONG_NOTES) await forgetInterimNotes(row);
  const { id } = await insertRow('events', row, 'id');
  const event = { ...row, id, detail: detail ?? {} };
  for (const kind of Object.keys(CONSUMERS) as (keyof typeof CONSUMERS)[]) {
    if (CONSUMERS[kind](event)) await enqueue(kind, [{ lane: checklist.id, payload: { eventId: id } }]);
  }
}
