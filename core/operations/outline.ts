// A whole list's items given at once, flat and with each parent before its children, as the API gives them out.
import { type Actor, userIdOf } from '@/core/actor';
import { editChecklist } from '@/core/checklists/edit';
import { reloadItem } from '@/core/items/access';
import type { ItemBranch } from '@/core/items/drafts';
import { toItem } from '@/core/items/rows';
import * as values from '@/core/values';
import { invalid, nested } from '@/lib/errors';
import { LIMITS } from '@/lib/limits';
import { msg } from '@/lib/messages';
import { withoutBlanks } from '@/rules/items/fields';
import { childrenByParent } from '@/rules/items/tree';
import { addItem, changeItem, contentAfter, notAMember, trashFamily } from '@/rules/operations/items';
import { move } from '@/rules/operations/moving';
import type { Ruling } from '@/rules/operations/workspace';
import { matchesRef, type Ref, whereRef } from '@/rules/refs';
import { type QuickItem, spelledOut } from './perform';
import { applyWithin, doerOf } from './workspace';

export interface OutlineEntry extends QuickItem {
  /** In a new list, only a name for `parent` to refer to. */
  checklistItemId?: number | null;
}

/** Visits the entries in order, each with what the visit of its parent gave. */
async function walk<T>(
  entries: OutlineEntry[],
  visit: (entry: OutlineEntry, parent: T | null) => Promise<T>,
): Promise<void> {
  const seen = new Map<Ref, T>();
  for (const [index, entry] of entries.entries()) {
    try {
      const names = [entry.checklistItemId, entry.uid?.toLowerCase()].filter((name) => name != null);
      if (names.some((name) => seen.has(name))) throw invalid('/checklistItemId', 'Items.listedTwice');
      if (entry.after !== undefined) throw invalid('/after', 'Items.orderIsImplied');
      const parent = entry.parent == null ? null : seen.get(Object.values(whereRef(entry.parent))[0] as Ref);
      if (parent === undefined) throw invalid('/parent', 'Items.parentComesFirst');
      const result = await visit(entry, parent);
      for (const name of names) seen.set(name, result);
    } catch (error) {
      throw nested(`/checklistItems/${index}`, error);
    }
  }
}

/** The items of a list that is about to be made. */
export async function branchesFrom(actor: Actor, entries: OutlineEntry[]): Promise<ItemBranch[]> {
  const top: ItemBranch[] = [];
  await walk<ItemBranch>(entries, async (entry, parent) => {
    const given = await spelledOut(actor, entry);
    values.checkValues(given);
    const content = contentAfter(undefined, given, doerOf(actor));
    const { uid, finished = false, assignee } = entry;
    if (assignee != null && assignee !== userIdOf(actor)) throw notAMember();
    const branch: ItemBranch = {
      uid,
      ...withoutBlanks(content),
      finished,
      assigneeId: assignee ?? undefined,
      ...(finished && { finishedAt: new Date(), finishedById: userIdOf(actor) ?? undefined }),
      children: [],
    };
    (parent?.children ?? top).push(branch);
    return branch;
  });
  return top;
}

/** Makes the list hold just these items, in this order. Those left out go to the trash. */
export function replaceItems(actor: Actor, ref: Ref, entries: OutlineEntry[]): Promise<void> {
  const doer = doerOf(actor);
  return editChecklist(actor, ref, 'edit', async (edit) => {
    const apply = <T>(ruling: Ruling<T>): Promise<T> => applyWithin(edit, actor, ruling);
    const rows = await edit.db.item.findMany({ where: { checklistId: edit.checklist.id, deletedAt: null } });
    const unlisted = new Map(rows.map((row) => [row.id, toItem(actor, row)]));
    const oldChildren = childrenByParent([...unlisted.values()]);
    const lastChild = new Map<number | null, number>();
    /** Per parent, how far along its old children the entries have come. Those still ahead need no move. */
    const reached = new Map<number | null, number>();
    let changes = 0;
    const spend = (): void => {
      if (++changes <= LIMITS.operations) return;
      throw invalid('', msg('Items.tooManyChanges', { max: LIMITS.operations }));
    };

    await walk<number>(entries, async (entry, parent) => {
      if (entry.checklist !== undefined && !matchesRef(edit.checklist, entry.checklist))
        throw invalid('/checklist', 'Items.otherList');
      const place = { parent, after: lastChild.get(parent) ?? null };
      let item = entry.checklistItemId == null ? undefined : unlisted.get(entry.checklistItemId);
      if (item) {
        const at = oldChildren.get(parent)?.indexOf(item, reached.get(parent)) ?? -1;
        if (at >= 0) reached.set(parent, at);
        else {
          spend();
          await apply(move(await reloadItem(actor, item.id), edit.checklist.id, place));
        }
        // Each entry states its own tick.
        await apply(changeItem(item, entry, doer, { down: false, up: false }));
        unlisted.delete(item.id);
      } else {
        if (entry.checklistItemId != null) throw invalid('/checklistItemId', 'Items.notInList');
        spend();
        item = await apply(
          addItem({ ...(await spelledOut(actor, entry)), ...place, checklist: edit.checklist.id }, doer),
        );
      }
      lastChild.set(parent, item.id);
      return item.id;
    });

    for (const item of childrenByParent([...unlisted.values()]).get(null) ?? []) {
      spend();
      const fresh = await reloadItem(actor, item.id);
      if (!fresh.deletedAt) await apply(trashFamily(fresh));
    }
  });
}
