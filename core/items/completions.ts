import { type Actor, userIdOf, zoneOf } from '@/core/actor';
import { applyEdit, type Edit } from '@/core/checklists/edit';
import type { Ref } from '@/rules/refs';
import { read, type Row, write } from '@/lib/database';
import { formatDue, parseDue } from '@/lib/dates/due';
import { advance } from '@/lib/dates/repeat';
import type { Due, Series } from '@/lib/dates/types';
import { nested, Refusal } from '@/lib/errors';
import { SECOND } from '@/lib/time';
import { getItem, type Located, locateItem } from './access';
import { descendants, idsOf, updateItems } from './family';
import { markFinished, markUnfinished } from './finish';
import type { Item, ItemChanges } from '@/rules/items/item';
import { contentColumns } from './rows';

/** Two people who tick within this time, without naming the occurrence, mean the same one. */
const SAME_TICK = 10 * SECOND;

interface Undo {
  series: Series | null;
  /** The sub-items that were ticked. */
  ticked: number[];
}

function lastCompletion(itemId: number): Promise<Row.Completion | null> {
  return read((db) => db.completion.findFirst({ where: { itemId }, orderBy: { id: 'desc' } }));
}

function dueOf(completion: Row.Completion): Due {
  return JSON.parse(completion.due) as Due;
}

/** Whether a tick of a repeating item repeats one that was already counted. `began` is when it was asked for. */
export async function isRepeatedTick(actor: Actor, item: Item, changes: ItemChanges, began: Date): Promise<boolean> {
  if (!changes.finished || !item.repeat || !item.due) return false;
  const zone = item.due.timeZone ?? zoneOf(actor);
  const asStored = (text: string): string => formatDue(parseDue(text, undefined, zone));
  const current = formatDue(item.due);
  if (changes.occurrence !== undefined) {
    try {
      return asStored(changes.occurrence) !== current;
    } catch (error) {
      throw error instanceof Refusal ? nested('/occurrence', new Refusal('invalid', error.message)) : error;
    }
  }
  if (changes.due) {
    const named = asStored(changes.due);
    if (named === current) return false;
    const recent = await read((db) =>
      db.completion.findMany({ where: { itemId: item.id }, orderBy: { id: 'desc' }, take: 100 }),
    );
    return recent.some((completion) => formatDue(dueOf(completion)) === named);
  }
  const last = await lastCompletion(item.id);
  const grace = last?.userId === userIdOf(actor) ? 0 : SAME_TICK;
  return last !== null && last.createdAt.getTime() > began.getTime() - grace;
}

/** Records the completion and moves the item on. False when the series is over, and the item should stay ticked. */
export async function completeOccurrence(edit: Edit, actor: Actor, item: Item): Promise<boolean> {
  const { due, repeat } = item;
  if (!due || !repeat) return false;
  const ticked = idsOf((await descendants(edit, item.id)).flat().filter(({ finished }) => finished));
  const undo: Undo = { series: item.series, ticked };
  await edit.db.completion.create({
    data: {
      itemId: item.id,
      userId: userIdOf(actor),
      due: JSON.stringify(due),
      undo: JSON.stringify(undo),
      createdAt: new Date(),
    },
  });
  const series = item.series ?? { start: due, done: 0 };
  const next = advance({ due, repeat, series, now: edit.now, accountZone: zoneOf(actor) });
  if (!next) return false;
  await updateItems(edit, [item.id], contentColumns({ ...item, ...next }));
  await markUnfinished(edit, ticked);
  return true;
}

/** Unticking the end of a series takes back its completion, which a new tick would otherwise record twice. */
export async function reopenSeries(edit: Edit, { id, due, repeat }: Item): Promise<void> {
  if (repeat && due) await edit.db.completion.deleteMany({ where: { itemId: id, due: JSON.stringify(due) } });
}

export interface Completion {
  id: number;
  due: Due;
  completedAt: Date;
  userName: string | null;
}

/** Newest first. */
export async function listCompletions(actor: Actor, ref: Ref, limit = 100): Promise<Completion[]> {
  const { id } = await getItem(actor, ref);
  const include = { user: { select: { name: true } } };
  const rows = await read((db) =>
    db.completion.findMany({ where: { itemId: id }, include, orderBy: { id: 'desc' }, take: limit }),
  );
  return rows.map((row) => ({
    id: row.id,
    due: dueOf(row),
    completedAt: row.createdAt,
    userName: actor.kind === 'user' ? (row.user?.name ?? null) : null,
  }));
}

/** Takes back the last completion: the item returns to that date, and its sub-items to their ticks. */
export function undoCompletion(actor: Actor, ref: Ref): Promise<Located> {
  return write(async (db) => {
    const { item, checklist } = await locateItem(actor, ref, 'tick');
    const last = await lastCompletion(item.id);
    if (!last) throw new Refusal('conflict', 'This item has no completion to undo.');
    const { series, ticked }: Undo = last.undo ? (JSON.parse(last.undo) as Undo) : { series: null, ticked: [] };
    await applyEdit(actor, checklist, async (edit) => {
      await db.completion.delete({ where: { id: last.id } });
      await updateItems(edit, [item.id], contentColumns({ ...item, due: dueOf(last), series: item.repeat && series }));
      await markUnfinished(edit, [item.id]);
      await markFinished(edit, actor, ticked);
      edit.record('unticked', item);
    });
    return locateItem(actor, item.id, 'view');
  });
}
