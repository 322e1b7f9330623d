import { randomUUID } from 'node:crypto';
import { type Actor, requireUser, requireWritable, userIdOf, zoneOf } from '@/core/actor';
import { authorize, type Need, visibleChecklist } from '@/core/checklists/access';
import type { Checklist } from '@/core/checklists/checklist';
import { applyEdit, type Edit } from '@/core/checklists/edit';
import { defaultChecklistId } from '@/core/checklists/inbox';
import type { Ref } from '@/rules/refs';
import * as values from '@/core/values';
import { write } from '@/lib/database';
import { insertRow } from '@/lib/database/sql';
import { formatDue } from '@/lib/dates/due';
import { invalid } from '@/lib/errors';
import { type Located, visibleItem } from './access';
import { checkAssignee, recordAssignment } from './assignee';
import { changedContent } from '@/rules/items/content';
import { BLANK, type FieldsPatch } from '@/rules/items/fields';
import { requireFreeUids } from './insert';
import type { Item, ItemContent, NewItem } from '@/rules/items/item';
import { findPlace } from './placement';
import { contentColumns, toItem } from './rows';

/** A list named in a request's body. One that the actor cannot see reads like one that does not exist. */
export async function targetChecklist(actor: Actor, ref: Ref, need: Need): Promise<Checklist> {
  const checklist = await visibleChecklist(actor, ref);
  if (!checklist) throw invalid('/checklist', 'There is no such list.');
  if (checklist.deletedAt) throw invalid('/checklist', 'That list is in the trash.');
  authorize(actor, checklist, need);
  return checklist;
}

/** Fields that are given outright win over what the line says. */
async function fromQuickAdd(actor: Actor, line: string, given: NewItem): Promise<FieldsPatch> {
  values.check({ quickAdd: [values.fields.itemText, line] });
  const { parseQuickAdd } = await import('@/rules/quick-add/parse');
  const locale = (actor.kind === 'user' && actor.locale) || 'en';
  const found = parseQuickAdd(line, { now: new Date(), timeZone: given.timeZone ?? zoneOf(actor), locale });
  return {
    ...given,
    itemText: found.text,
    ...(given.due == null && { due: found.due && formatDue(found.due), timeZone: found.due?.timeZone }),
    repeat: given.repeat ?? found.repeat?.rule,
    repeatFrom: given.repeatFrom ?? found.repeat?.from,
    priority: given.priority ?? found.priority,
    labels: [...(given.labels ?? []), ...found.labels],
  };
}

export async function newContent(actor: Actor, input: NewItem): Promise<ItemContent> {
  const { itemText: text, quickAdd } = input;
  if (text === undefined && quickAdd === undefined) throw invalid('/itemText', 'Is required.');
  if (text !== undefined && quickAdd !== undefined) throw invalid('/quickAdd', 'Give itemText or quickAdd, not both.');
  values.check({ uid: [values.uid, input.uid] });
  const patch = quickAdd === undefined ? input : await fromQuickAdd(actor, quickAdd, input);
  values.checkFields(patch);
  return changedContent({ ...BLANK, series: null }, patch, zoneOf(actor), new Date());
}

export async function addTo(edit: Edit, actor: Actor, input: NewItem, content: ItemContent): Promise<Item> {
  const { finished = false, assignee = null } = input;
  const uid = input.uid?.toLowerCase();
  if (uid) await requireFreeUids(edit, [uid]);
  if (assignee !== null) {
    requireUser(actor);
    await checkAssignee(edit, assignee);
  }
  edit.count(1, Number(finished));
  const row = await insertRow('checklistitems', {
    ...input.dav,
    ...contentColumns(content),
    ...(await findPlace(edit, input)),
    ...edit.stamp(),
    ...(finished && { finished, finishedAt: edit.now, finishedById: userIdOf(actor) }),
    uid: uid ?? randomUUID(),
    checklistId: edit.checklist.id,
    assigneeId: assignee,
    createdAt: edit.now,
  });
  edit.record('added', row);
  if (assignee !== null) await recordAssignment(edit, row, assignee);
  return toItem(actor, row);
}

/** With no list named, a sub-item goes to its parent's list and anything else to the Inbox. */
async function checklistFor(actor: Actor, { checklist, parent }: NewItem): Promise<Ref> {
  if (checklist !== undefined) return checklist;
  if (parent == null) return defaultChecklistId(actor);
  const located = await visibleItem(actor, parent);
  if (!located) throw invalid('/parent', 'There is no such item.');
  return located.checklist.id;
}

export async function addItem(actor: Actor, input: NewItem): Promise<Located> {
  requireWritable(actor);
  const content = await newContent(actor, input);
  return write(async () => {
    const checklist = await targetChecklist(actor, await checklistFor(actor, input), 'tick');
    return { checklist, item: await applyEdit(actor, checklist, (edit) => addTo(edit, actor, input, content)) };
  });
}
