import { type Actor, reachesBeyondLists } from '@/core/actor';
import { type Checklist, getChecklist, visibleChecklist } from '@/core/checklists/access';
import type { Edit } from '@/core/checklists/edit';
import { toItem } from '@/core/items/rows';
import { type Member, membersOf } from '@/core/sharing/members';
import { type Row, snapshot } from '@/lib/database';
import { select } from '@/lib/database/sql';
import { Refusal } from '@/lib/errors';
import { msg } from '@/lib/messages';
import { type CollectionWork, LIST_COLLECTIONS, type ListCollection } from '@/rules/collections';
import type { Item } from '@/rules/items/item';
import { inDisplayOrder } from '@/rules/items/tree';
import type { Awaiting } from '@/rules/operations/workspace';
import type { Ref } from '@/rules/refs';

interface Rows {
  items: Item;
  members: Member;
}

interface Collection<T> {
  /** Whether someone who can see the list is told of these. */
  shownTo(actor: Actor): boolean;
  changed(checklistId: number, since: number, actor: Actor): Promise<T[]>;
}

const COLLECTIONS: { [Name in ListCollection]: Collection<Rows[Name]> } = {
  items: {
    shownTo: () => true,
    async changed(checklistId, since, actor) {
      const rows = await select<Row.Item>`
        SELECT * FROM checklistitems WHERE "checklistId" = ${checklistId} AND version > ${since} AND "deletedAt" IS NULL`;
      return inDisplayOrder(rows.map((row) => toItem(actor, row)));
    },
  },
  members: { shownTo: reachesBeyondLists, changed: membersOf },
};

/** `editOf` gives only lists that the operation has loaded for its actor. */
export function collectionWork(editOf: (checklistId: number) => Edit): Awaiting<CollectionWork> {
  return { members: (id) => membersOf(editOf(id).checklist.id) };
}

export interface Changes {
  checklist: Checklist;
  changed: { [Name in ListCollection]: Rows[Name][] };
  /** The ids of those that have left the list. */
  removed: Record<ListCollection, number[]>;
}

/** Whether a client that holds this version can catch up from it. */
export function knowsVersion({ version, prunedVersion }: Checklist, since: number): boolean {
  return since === 0 || (since >= prunedVersion && since <= version);
}

/** What happened to a list after version `since`. From 0, that is all that it holds. */
export function changesSince(actor: Actor, ref: Ref, since: number): Promise<Changes> {
  return snapshot(async () => {
    const checklist = await getChecklist(actor, ref);
    if (!knowsVersion(checklist, since)) {
      throw new Refusal('conflict', msg('Lists.unknownVersion', { since }));
    }
    const tombstones =
      since === 0
        ? []
        : await select<Pick<Row.Tombstone, 'collection' | 'rowId'>>`
            SELECT collection, "rowId" FROM tombstones WHERE "checklistId" = ${checklist.id} AND version > ${since}
            ORDER BY collection, "rowId"`;
    const changed: Record<string, unknown[]> = {};
    const removed: Record<string, number[]> = {};
    for (const name of LIST_COLLECTIONS) {
      const shown = COLLECTIONS[name].shownTo(actor);
      changed[name] = shown ? await COLLECTIONS[name].changed(checklist.id, since, actor) : [];
      removed[name] = tombstones.filter(({ collection }) => shown && collection === name).map(({ rowId }) => rowId);
    }
    return { checklist, changed, removed } as Changes;
  });
}

/** Undefined if there are none, or more than `most` items, or the list is in the trash. */
export function fewChangesSince(actor: Actor, id: number, since: number, most: number): Promise<Changes | undefined> {
  return snapshot(async (db) => {
    const checklist = await visibleChecklist(actor, id);
    if (!checklist || checklist.deletedAt || checklist.version === since) return undefined;
    const count = await db.item.count({ where: { checklistId: id, version: { gt: since } }, take: most + 1 });
    return count > most ? undefined : changesSince(actor, id, since);
  });
}
