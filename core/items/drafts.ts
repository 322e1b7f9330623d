// A list's contents to and from drafts, through which copies, imports and exports all go.
import { generateKeyBetween, generateNKeysBetween } from 'fractional-indexing';
import { randomUUID } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Edit } from '@/core/checklists/edit';
import { checkValues } from '@/core/values';
import type { DraftChecklist, DraftItem, StoredItem } from '@/formats/draft';
import { chunks } from '@/lib/chunks';
import { insertInBulk } from '@/lib/database/sql';
import type { Series } from '@/lib/dates/types';
import { LIMITS } from '@/lib/limits';
import { toJson, uniqueLabels, withBlanks, withoutBlanks } from '@/rules/items/fields';
import type { DavFields, Item } from '@/rules/items/item';
import { childrenByParent } from '@/rules/items/tree';
import type { ChecklistChanges } from '@/rules/operations/checklists';
import { uidTaken } from '@/rules/operations/finding';
import { tooDeep } from '@/rules/operations/moving';
import type { Place } from '@/rules/operations/workspace';
import type { ChecklistWithItems } from './contents';
import { countFinished, lastPosition } from './family';
import { contentColumns } from './rows';

export function toDraft(item: Item, children: DraftItem[] = []): DraftItem {
  const { finished, finishedAt, createdAt } = item;
  // Not spread: an export does this 50,000 times while other requests wait.
  return Object.assign(withoutBlanks(item), { finished, finishedAt: finishedAt ?? undefined, createdAt, children });
}

export function draftOf(checklist: ChecklistWithItems, storedOf?: (item: Item) => StoredItem): DraftChecklist {
  const { title, color, archived, template } = checklist;
  const children = childrenByParent(checklist.items);
  const under = (parent: number | null): DraftItem[] =>
    (children.get(parent) ?? []).map((item) =>
      Object.assign(toDraft(item, under(item.id)), { stored: storedOf?.(item) }),
    );
  return { title, color: color ?? undefined, archived, template, items: under(null) };
}

/** Small enough that other requests get their turn often. */
const ROWS_AT_ONCE = 250;

/** A draft, with what only Ticklist itself can supply. Its due date, repeat and people are taken as checked. */
export interface ItemBranch extends DraftItem {
  uid?: string;
  series?: Series;
  assigneeId?: number;
  finishedById?: number;
  dav?: Partial<DavFields>;
  /** Its sub-items must be in the trash too. */
  deletedAt?: Date;
  children: ItemBranch[];
}

/** What a list is filled with. */
export interface Filling extends Omit<Partial<DraftChecklist>, keyof ChecklistChanges> {
  items?: ItemBranch[];
}

interface Planted extends Place {
  branch: ItemBranch;
  uid: string;
}

function plant(branches: ItemBranch[], parentId: number | null, first: string): Planted[] {
  const rest = generateNKeysBetween(first, null, Math.max(0, branches.length - 1));
  return branches.map((branch, index) => ({
    branch,
    parentId,
    position: rest[index - 1] ?? first,
    uid: branch.uid?.toLowerCase() ?? randomUUID(),
  }));
}

async function requireFreeUids(edit: Edit, uids: string[]): Promise<void> {
  if (uids.length === 0) return;
  const taken = new Set(uids).size < uids.length || (await edit.db.item.count({ where: { uid: { in: uids } } })) > 0;
  if (taken) throw uidTaken();
}

async function insertRows(edit: Edit, planted: Planted[]): Promise<Map<string, number>> {
  await requireFreeUids(
    edit,
    planted.filter(({ branch }) => branch.uid).map(({ uid }) => uid),
  );
  const data = planted.map(({ branch, uid, parentId, position }) => {
    const fields = withBlanks({
      ...branch,
      notes: branch.notes || undefined,
      labels: uniqueLabels(branch.labels ?? []),
    });
    checkValues(toJson({ ...fields, due: null }));
    return {
      uid,
      parentId,
      position,
      ...branch.dav,
      ...contentColumns({ ...fields, series: branch.series ?? null }),
      ...edit.stamp(),
      checklistId: edit.checklist.id,
      finished: branch.finished,
      finishedAt: branch.finished ? (branch.finishedAt ?? null) : null,
      finishedById: branch.finishedById ?? null,
      assigneeId: branch.assigneeId ?? null,
      createdAt: branch.createdAt ?? edit.now,
      deletedAt: branch.deletedAt,
    };
  });
  const live = data.filter(({ deletedAt }) => !deletedAt);
  edit.count(live.length, countFinished(live));
  return insertInBulk('checklistitems', data);
}

/** Appends to a list, a level of items at a time, and returns each item's id. `onProgress` gets the count so far. */
export async function fill(
  edit: Edit,
  { items: branches = [] }: Filling,
  onProgress?: (done: number) => void,
): Promise<Map<ItemBranch, number>> {
  const made = new Map<ItemBranch, number>();
  let level =
    branches.length > 0 ? plant(branches, null, generateKeyBetween(await lastPosition(edit, null), null)) : [];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > LIMITS.depth) throw tooDeep();
    const below: Planted[][] = [];
    for (const some of chunks(level, ROWS_AT_ONCE)) {
      const ids = await insertRows(edit, some);
      for (const { branch, uid } of some) {
        const id = ids.get(uid) ?? 0;
        made.set(branch, id);
        below.push(plant(branch.children, id, 'a0'));
      }
      onProgress?.(made.size);
      await nextTurn();
    }
    level = below.flat();
  }
  return made;
}
