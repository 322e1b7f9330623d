import type { Actor } from '@/core/actor';
import type { Ref } from '@/rules/refs';
import type { Action, EventDetail } from '@/rules/events';
import { type Row, write, type Writer } from '@/lib/database';
import { insertRow, updateRow } from '@/lib/database/sql';
import { announce } from '@/lib/database/versions';
import { Refusal } from '@/lib/errors';
import { LIMITS } from '@/lib/limits';
import { type Checklist, getChecklist } from './access';
import type { Need } from '@/rules/roles';

type Columns = Partial<
  Pick<Checklist, 'title' | 'color' | 'archived' | 'template' | 'deletedAt' | 'templateId' | 'davName'>
>;

/** One change to a locked list. Whatever it touches gets the list's next version; if it touches nothing, none is used. */
export class Edit {
  /** Later than the list's last edit, even within a millisecond or on an instance whose clock is behind. */
  readonly now: Date;
  private changed = false;
  private readonly columns: Columns = {};
  private readonly activity: Partial<Row.Activity>[] = [];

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
      throw new Refusal('invalid', `A list can hold at most ${LIMITS.itemsInList.toLocaleString('en')} items.`);
    }
    this.checklist.itemCount += items;
    this.checklist.finishedCount += finished;
  }

  record(action: Action, subject?: { id?: number; text: string }, detail?: EventDetail): void {
    this.stamp();
    this.activity.push({
      checklistId: this.checklist.id,
      userName: this.actor?.kind === 'user' ? this.actor.userName : null,
      action,
      itemId: subject?.id,
      subject: subject?.text,
      detail: detail && JSON.stringify(detail),
      createdAt: this.now,
    });
  }

  async save(): Promise<void> {
    if (!this.changed) return;
    const { id, version, itemCount, finishedCount } = this.checklist;
    const data = { ...this.columns, version, itemCount, finishedCount, updatedAt: this.now };
    await updateRow('checklists', id, data);
    for (const entry of this.activity) await insertRow('activity', entry);
    await announce({ checklistId: id, version });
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
