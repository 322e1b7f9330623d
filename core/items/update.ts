import { type Actor, zoneOf } from '@/core/actor';
import { authorize, checklistIdOf } from '@/core/checklists/access';
import { applyEdit, type Edit } from '@/core/checklists/edit';
import type { Ref } from '@/rules/refs';
import { forgetInterimNotes } from '@/core/sharing/activity';
import { write } from '@/lib/database';
import { updateRow } from '@/lib/database/sql';
import { type Located, locateItem, reloadItem } from './access';
import { targetChecklist } from './add';
import { recordAssignment } from './assignee';
import { completeOccurrence, isRepeatedTick, reopenSeries } from './completions';
import { checkFields } from '@/core/values';
import { changedContent } from '@/rules/items/content';
import { differingFields } from '@/rules/items/fields';
import { descendants, idsOf, updateItems } from './family';
import { markFinished, markUnfinished } from './finish';
import type { DavFields, Item, ItemChanges } from '@/rules/items/item';
import { moveToList, moveWithinList } from './move';
import { contentColumns } from './rows';

interface Options {
  /** When the change was asked for. */
  began: Date;
  /** Whether ticking a parent ticks its sub-items. */
  cascade: boolean;
}

async function changeContent(edit: Edit, actor: Actor, item: Item, changes: ItemChanges): Promise<Item> {
  checkFields(changes);
  const content = changedContent(item, changes, zoneOf(actor), edit.now);
  const fields = differingFields(item, content);
  const dav = Object.entries(changes.dav ?? {}).some(([key, value]) => item[key as keyof DavFields] !== value);
  if (fields.length === 0 && !dav) return item;
  await updateRow('checklistitems', item.id, { ...changes.dav, ...contentColumns(content), ...edit.stamp() });
  // Overwritten text stays in the activity.
  const text = fields.includes('text') ? item.text : undefined;
  const notes = fields.includes('notes') ? (item.notes ?? undefined) : undefined;
  if (notes) await forgetInterimNotes(edit, item.id, notes);
  if (fields.length > 0) edit.record('edited', { id: item.id, text: content.text }, { fields, text, notes });
  return { ...item, ...content };
}

async function changeTick(edit: Edit, actor: Actor, item: Item, { cascade }: Options): Promise<void> {
  edit.record(item.finished ? 'unticked' : 'ticked', item);
  if (item.finished) {
    await reopenSeries(edit, item);
    await markUnfinished(edit, [item.id]);
  } else if (!(await completeOccurrence(edit, actor, item))) {
    const below = cascade ? idsOf((await descendants(edit, item.id)).flat()) : [];
    await markFinished(edit, actor, [item.id, ...below]);
  }
}

/** Applies everything but the item's place. */
export async function changeItem(
  edit: Edit,
  actor: Actor,
  current: Item,
  asked: ItemChanges,
  options: Options,
): Promise<void> {
  const repeated = await isRepeatedTick(actor, current, asked, options.began);
  const changes = repeated ? { ...asked, finished: undefined, due: undefined, timeZone: undefined } : asked;
  const item = await changeContent(edit, actor, current, changes);
  const { assignee, finished } = changes;
  if (assignee !== undefined && assignee !== item.assigneeId) {
    await recordAssignment(edit, item, assignee);
    await updateItems(edit, [item.id], { assigneeId: assignee });
  }
  if (finished !== undefined && finished !== item.finished) await changeTick(edit, actor, item, options);
}

function onlyTicks({ finished, occurrence, ...rest }: ItemChanges): boolean {
  return Object.values(rest).every((value) => value === undefined);
}

export function updateItem(actor: Actor, ref: Ref, changes: ItemChanges): Promise<Located> {
  const options = { began: new Date(), cascade: true };
  return write(async () => {
    const targetId = changes.checklist === undefined ? undefined : await checklistIdOf(changes.checklist);
    const { item, checklist } = await locateItem(actor, ref, 'tick', targetId ? [targetId] : []);
    if (!onlyTicks(changes)) authorize(actor, checklist, 'edit');

    const stays = targetId === undefined || targetId === checklist.id;
    const home = stays ? checklist : await targetChecklist(actor, targetId, 'edit');

    await applyEdit(actor, checklist, async (edit) => {
      if (stays) {
        await moveWithinList(edit, item, changes);
        return changeItem(edit, actor, item, changes, options);
      }
      return applyEdit(actor, home, async (target) => {
        await moveToList(edit, target, item, changes);
        await changeItem(target, actor, item, changes, options);
      });
    });
    return { checklist: home, item: await reloadItem(actor, item.id) };
  });
}
