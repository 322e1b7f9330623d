// The server's side of the rules: it loads what they ask for, starting from the actor, authorizes, and stores.
import { randomUUID } from 'node:crypto';
import { raiseAccountVersion } from '@/core/account-version';
import { type Actor, requireAccount, userIdOf, zoneOf } from '@/core/actor';
import { collectionWork } from '@/core/changes/checklist';
import { asMember, authorize, type Checklist, checklistIdOf, visibleChecklist } from '@/core/checklists/access';
import { Edit } from '@/core/checklists/edit';
import { recall } from '@/core/checklists/events';
import { addMembership, requireRoomToOwn } from '@/core/checklists/membership';
import { findInbox } from '@/core/checklists/queries';
import { reloadItem, visibleItem } from '@/core/items/access';
import * as family from '@/core/items/family';
import { contentColumns, toItem } from '@/core/items/rows';
import * as values from '@/core/values';
import { lock, write, type Writer } from '@/lib/database';
import { insertRow, updateRow } from '@/lib/database/sql';
import type { Due } from '@/lib/dates/types';
import { t } from '@/lib/messages';
import type { CollectionWork } from '@/rules/collections';
import { addChecklist } from '@/rules/operations/checklists';
import {
  type Awaiting,
  type Doer,
  type Ruling,
  runAwaiting,
  type TickedOccurrence,
  type Workspace,
} from '@/rules/operations/workspace';
import { whereRef } from '@/rules/refs';

export function doerOf(actor: Actor): Doer {
  return { userId: userIdOf(actor), zone: zoneOf(actor), now: new Date() };
}

/** The lists that one operation has reached, each locked, and with one edit for all that the operation does to it. */
class Edits {
  /** Each list's version when it was reached. */
  readonly versions = new Map<number, number>();
  readonly #all = new Map<number, Edit>();

  constructor(
    readonly db: Writer,
    readonly actor: Actor,
    /** An edit that the caller has begun, and will save. */
    private readonly begun?: Edit,
  ) {
    if (begun) this.#all.set(begun.checklist.id, begun);
  }

  held(id: number): Checklist | undefined {
    return this.#all.get(id)?.checklist;
  }

  hold(checklist: Checklist): Checklist {
    if (!this.#all.has(checklist.id)) {
      this.#all.set(checklist.id, new Edit(this.db, this.actor, checklist));
      this.versions.set(checklist.id, checklist.version);
    }
    return this.of(checklist.id).checklist;
  }

  /** So no rule can touch a list that was not loaded for this actor. */
  of(id: number): Edit {
    const edit = this.#all.get(id);
    if (!edit) throw new Error(`List ${id} was not loaded.`);
    return edit;
  }

  async save(): Promise<void> {
    for (const edit of this.#all.values()) if (edit !== this.begun) await edit.save();
  }
}

/** The one list that the actor is held to, or else their Inbox. */
async function defaultChecklistId({ actor, db }: Edits): Promise<number> {
  if (actor.onlyChecklistId !== null) return actor.onlyChecklistId;
  const { userId } = requireAccount(actor, 'write');
  await lock(`inbox of ${userId}`);
  const existing = await findInbox(actor);
  if (existing) return existing;
  const { id } = await applyRule(actor, () => addChecklist({ title: t('Places.inbox') }));
  await db.user.update({ where: { id: userId }, data: { inboxId: id } });
  return id;
}

function workspaceOf(edits: Edits): Awaiting<Workspace> {
  const { actor, db } = edits;
  const accountId = (): number => requireAccount(actor, 'write').userId;
  const editOf = (id: number): Edit => edits.of(id);
  const workspace: Awaiting<Omit<Workspace, keyof CollectionWork>> = {
    async checklist(ref) {
      const id = await checklistIdOf(ref);
      const checklist = edits.held(id) ?? (await visibleChecklist(actor, id));
      return checklist && edits.hold(checklist);
    },
    async item(ref, destination) {
      const located = await visibleItem(
        actor,
        ref,
        destination === undefined ? [] : [await checklistIdOf(destination)],
      );
      if (located) edits.hold(located.checklist);
      return located?.item;
    },
    reread: ({ id }) => reloadItem(actor, id),
    defaultChecklistId: () => defaultChecklistId(edits),
    authorize: (id, need) => authorize(actor, editOf(id).checklist, need),
    checkValues: values.checkValues,
    isUidTaken: async (of, uid) =>
      (await (of === 'item' ? db.item.count({ where: { uid } }) : db.checklist.count({ where: { uid } }))) > 0,
    async checklistOrder() {
      const members = await db.member.findMany({
        where: { userId: accountId() },
        orderBy: [{ position: 'asc' }, { checklistId: 'asc' }],
      });
      return members.map(({ checklistId, position }) => ({ id: checklistId, position }));
    },

    async relative(id, ref) {
      const where = { ...whereRef(ref), checklistId: editOf(id).checklist.id, deletedAt: null };
      return (await db.item.findFirst({ where, select: family.RELATIVE })) ?? undefined;
    },
    children: (id, parentIds, deletedAt) => family.children(editOf(id), parentIds, deletedAt),
    siblings: (id, parentId, range) => family.siblings(editOf(id), parentId, range),
    lastPosition: (id, parentId) => family.lastPosition(editOf(id), parentId),
    async completions({ id: itemId }, take) {
      const rows = await db.completion.findMany({ where: { itemId }, orderBy: { id: 'desc' }, take });
      return rows.map(({ due, undo, userId, createdAt }) => {
        // Version 0.1 kept only the ids of the sub-items that were ticked.
        const kept = JSON.parse(undo ?? '{}') as Partial<TickedOccurrence> & { ticked?: number[] };
        const ticks = kept.ticks ?? kept.ticked?.map((id) => ({ id, at: createdAt.getTime(), by: null })) ?? [];
        return { due: JSON.parse(due) as Due, series: kept.series ?? null, ticks, userId, at: createdAt };
      });
    },
    recall: ({ id, checklistId }, what) => recall(editOf(checklistId), id, what),

    async addChecklist(fields, uid = randomUUID()) {
      const userId = accountId();
      const row = await db.checklist.create({ data: { ...fields, uid, version: 0 } });
      return edits.hold(asMember(actor, await addMembership(row.id, userId, 'owner'), row));
    },
    changeChecklist: (id, fields) => editOf(id).set(fields),
    async setChecklistTrashed(id, trashed) {
      if (!trashed) await requireRoomToOwn(accountId());
      editOf(id).set({ deletedAt: trashed ? editOf(id).now : null });
    },
    async placeChecklists(places) {
      await raiseAccountVersion([accountId()], 'order');
      for (const { id, position } of places) {
        await db.member.updateMany({ where: { userId: accountId(), checklistId: id }, data: { position } });
        Object.assign(edits.held(id) ?? {}, { position });
      }
    },

    async addItem(checklistId, item) {
      const edit = editOf(checklistId);
      const { uid = randomUUID(), parentId, position, finished, assigneeId, dav } = item;
      edit.count(1, Number(finished));
      const columns = {
        ...dav,
        ...contentColumns(item),
        ...edit.stamp(),
        ...(finished && { finished, finishedAt: edit.now, finishedById: userIdOf(actor) }),
        ...{ uid, checklistId, parentId, position, assigneeId, createdAt: edit.now },
      };
      return toItem(actor, await insertRow('checklistitems', columns, '*'));
    },
    async rewrite({ id, checklistId }, content, dav) {
      const edit = editOf(checklistId);
      await updateRow('checklistitems', id, { ...dav, ...contentColumns(content), ...edit.stamp() });
    },
    change: async (id, ids, data) => void (await family.updateItems(editOf(id), ids, data)),
    setFinished: (id, ids, finished) => family.setFinished(editOf(id), ids, finished),
    restoreTicks: (id, ticks) => family.restoreTicks(editOf(id), ticks),
    setTrashed: (id, ids, trashed) => family.setTrashed(editOf(id), ids, trashed),
    transfer: (fromId, toId, ids) => family.transfer(editOf(fromId), editOf(toId), ids),
    async addCompletion({ id: itemId }, { due, ...undo }) {
      const made = { userId: userIdOf(actor), createdAt: new Date() };
      await db.completion.create({ data: { itemId, due: JSON.stringify(due), undo: JSON.stringify(undo), ...made } });
    },
    async removeCompletion({ id: itemId }) {
      const { id } = await db.completion.findFirstOrThrow({ where: { itemId }, orderBy: { id: 'desc' } });
      await db.completion.delete({ where: { id } });
    },
    record: (id, action, subject, detail) => editOf(id).record(action, subject, detail),
  };
  // A spread would cost every write a fifteenth of its time.
  return Object.assign(workspace, collectionWork(editOf));
}

/** Applies a rule in a write. `then` runs before its edits are saved, and gives the answer. */
export function applyRuleThen<T, Answer>(
  actor: Actor,
  rule: (doer: Doer) => Ruling<T>,
  then: (result: T, edits: Pick<Edits, 'of' | 'versions'>) => Answer | Promise<Answer>,
): Promise<Answer> {
  // Before the wait for the write: it is when the change was asked for.
  const doer = doerOf(actor);
  return write(async (db) => {
    const edits = new Edits(db, actor);
    const answer = await then(await runAwaiting(rule(doer), workspaceOf(edits)), edits);
    await edits.save();
    return answer;
  });
}

export function applyRule<T>(actor: Actor, rule: (doer: Doer) => Ruling<T>): Promise<T> {
  return applyRuleThen(actor, rule, (result) => result);
}

/** Applies a rule as one part of an edit that has begun. */
export async function applyWithin<T>(edit: Edit, actor: Actor, ruling: Ruling<T>): Promise<T> {
  const edits = new Edits(edit.db, actor, edit);
  const result = await runAwaiting(ruling, workspaceOf(edits));
  await edits.save();
  return result;
}
