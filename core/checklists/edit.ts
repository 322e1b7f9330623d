import type { Actor } from '@/core/actor';
import { chunks } from '@/lib/chunks';
import { type Prisma, type Row, write, type Writer } from '@/lib/database';
import { updateRow } from '@/lib/database/sql';
import { announce } from '@/lib/database/versions';
import { Refusal } from '@/lib/errors';
import { LIMITS } from '@/lib/limits';
import { msg } from '@/lib/messages';
import type { ListCollection } from '@/rules/collections';
import type { Action, EventDetail, EventSubject } from '@/rules/events';
import type { Ref } from '@/rules/refs';
import type { Need } from '@/rules/roles';
import { type Checklist, getChecklist, lockChecklists } from './access';
import { appendEvent, type NewEvent } from './events';

type Columns = Partial<
  Pick<Checklist, 'title' | 'color' | 'archived' | 'template' | 'deletedAt' | 'templateId' | 'davName'>
>;

/** An item gives the names by which CalDAV knew it. */
type Departed = { id: number } & Partial<Pick<Row.Tombstone, 'uid' | 'davName'>>;

/** Well under either database's limit on parameters. */
const TOMBSTONES_AT_ONCE = 1000;

/**
 * One change to a locked list. Whatever it touches gets the list's next version, and it must record what it did. If it
 * touches nothing, no version is used.
 */
export class Edit {
  /** Later than the list's last edit, even within a millisecond or on an instance whose clock is behind. */
  readonly now: Date;
  private changed = false;
  private readonly columns: Columns = {};
  private readonly events: NewEvent[] = [];

  /** `checklist` is kept up to date as the edit goes on. */
  constructor(
    readonly db: Writer,
    /** Null for the instance's own upkeep. */
    readonly actor: Actor | null,
    readonly checklist: Checklist,
  ) {
    this.now = new Date(Math.max(Date.now(), checklist.updatedAt.getTime() + 1));
  }

  /** The columns to write on every item that this edit changes. */
  stamp(): { version: number; updatedAt: Date } {
    if (!this.changed) {
      this.changed = true;
      this.checklist.version += 1;
      this.checklist.updatedAt = this.now;
    }
    return { version: this.checklist.version, updatedAt: this.now };
  }

  set(columns: Columns): void {
    this.stamp();
    Object.assign(this.columns, columns);
    Object.assign(this.checklist, columns);
  }

  /** Keeps the list's totals, so that showing progress never counts rows. */
  count(items: number, finished: number): void {
    if (items > 0 && this.checklist.itemCount + items > LIMITS.itemsInList) {
      throw new Refusal('invalid', msg('Lists.full', { max: LIMITS.itemsInList }));
    }
    this.checklist.itemCount += items;
    this.checklist.finishedCount += finished;
  }

  /** Leaves tombstones for rows that have left one of the list's collections. */
  async bury(collection: ListCollection, rows: Departed[]): Promise<void> {
    const shared = { checklistId: this.checklist.id, collection, version: this.stamp().version };
    for (const some of chunks(rows, TOMBSTONES_AT_ONCE)) {
      const data = some.map(({ id, uid, davName }) => ({ ...shared, rowId: id, uid, davName }));
      await this.db.tombstone.createMany({ data });
    }
  }

  /** For rows that join a collection, and may have been in it before. */
  async unbury(collection: ListCollection, ids: number[]): Promise<void> {
    for (const some of chunks(ids, TOMBSTONES_AT_ONCE)) {
      await this.db.tombstone.deleteMany({
        where: { checklistId: this.checklist.id, collection, rowId: { in: some } },
      });
    }
  }

  /** One event for each thing that was done. What follows from it, such as ticking sub-items, is part of that event. */
  record(action: Action, subject?: EventSubject, detail?: EventDetail, doneAt = this.now): void {
    this.stamp();
    this.events.push({ action, subject: { ...subject }, detail, doneAt });
  }

  async save(): Promise<void> {
    if (!this.changed) return;
    const { id, version, itemCount, finishedCount } = this.checklist;
    if (this.events.length === 0) throw new Error(`List ${id} was changed with no event. Call edit.record().`);
    const data = { ...this.columns, version, itemCount, finishedCount, updatedAt: this.now };
    await updateRow('checklists', id, data);
    for (const event of this.events) await appendEvent(this, event, this.now);
    announce({ checklistId: id, version });
  }
}

/** Edits a list that this write has already loaded and authorized. Edits of one list must not nest. */
export function applyEdit<T>(
  actor: Actor | null,
  checklist: Checklist,
  work: (edit: Edit) => Promise<T> | T,
): Promise<T> {
  return write(async (db) => {
    const edit = new Edit(db, actor, checklist);
    const result = await work(edit);
    await edit.save();
    return result;
  });
}

export function editChecklist<T>(actor: Actor, ref: Ref, need: Need, work: (edit: Edit) => Promise<T> | T): Promise<T> {
  return write(async () => applyEdit(actor, await getChecklist(actor, ref, need), work));
}

/** Edits each list that matches, with an owner's powers. The caller has authorized it, or is the instance's own upkeep. */
export function editEach(
  actor: Actor | null,
  where: Prisma.ChecklistWhereInput,
  work: (edit: Edit) => Promise<void> | void,
): Promise<number[]> {
  return write(async (db) => {
    const ids = (await db.checklist.findMany({ where, select: { id: true } })).map(({ id }) => id);
    if (ids.length === 0) return [];
    await lockChecklists(ids);
    // Asked again under the lock: one may have been restored meanwhile.
    const rows = await db.checklist.findMany({ where: { AND: [where, { id: { in: ids } }] } });
    for (const row of rows) await applyEdit(actor, { ...row, role: 'owner', position: 'a0', inbox: false }, work);
    return rows.map(({ id }) => id);
  });
}
