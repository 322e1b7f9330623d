// The operations, as every door calls them.
import { type Actor, requireAccount, requireWritable, zoneOf } from '@/core/actor';
import { type Checklist, lockChecklists, needsLock } from '@/core/checklists/access';
import type { Located } from '@/core/items/access';
import { fill, type Filling } from '@/core/items/drafts';
import * as values from '@/core/values';
import { read } from '@/lib/database';
import { invalid } from '@/lib/errors';
import type { FieldsPatch } from '@/rules/items/fields';
import type { ItemChanges, NewItem } from '@/rules/items/item';
import { addChecklist, type ChecklistChanges, type NewChecklist } from '@/rules/operations/checklists';
import { carryOut, type Done, type Kind, type Operations, valuesOf } from '@/rules/operations/table';
import { type Ref, whereRef } from '@/rules/refs';
import { applyRuleThen } from './workspace';

export interface Performed extends Done {
  /** As the operation left it. */
  checklist: Checklist;
  /** Every list that it may have changed, with the version that it had before. */
  reached: Map<number, number>;
}

export function perform<One extends Kind>(actor: Actor, kind: One, input: Operations[One]): Promise<Performed> {
  return applyRuleThen(
    actor,
    (doer) => carryOut(kind, input, doer),
    (done, edits) => ({ ...done, checklist: edits.of(done.checklistId).checklist, reached: edits.versions }),
  );
}

type ItemKind = { [One in Kind]: Operations[One] extends NewItem | { checklistItemId: Ref } ? One : never }[Kind];

export function performOnItem<One extends ItemKind>(
  actor: Actor,
  kind: One,
  input: Operations[One],
): Promise<Performed & Located> {
  return perform(actor, kind, input) as Promise<Performed & Located>;
}

/** What a quick add line says. A time in it is read in `timeZone`. */
export async function readLine(actor: Actor, line: string, timeZone = zoneOf(actor)): Promise<FieldsPatch> {
  values.check({ quickAdd: [values.fields.itemText, line] });
  const { fieldsOfLine, parseQuickAdd } = await import('@/rules/quick-add/parse');
  const locale = (actor.kind === 'user' && actor.locale) || 'en';
  return fieldsOfLine(parseQuickAdd(line, { now: new Date(), timeZone, locale }));
}

export interface QuickItem extends NewItem {
  /** A line to parse, in place of `itemText`. */
  quickAdd?: string;
}

/** Fields that are given outright win over what the line says. */
export async function spelledOut(actor: Actor, { quickAdd, ...given }: QuickItem): Promise<NewItem> {
  if (quickAdd === undefined) return given;
  if (given.itemText !== undefined) throw invalid('/quickAdd', 'Items.textAndQuickAdd');
  const { due, timeZone, labels, ...line } = await readLine(actor, quickAdd, given.timeZone ?? undefined);
  return {
    ...line,
    ...Object.fromEntries(Object.entries(given).filter(([key, value]) => value != null || !(key in line))),
    ...(given.due == null && { due, timeZone }),
    labels: [...(given.labels ?? []), ...(labels ?? [])],
  };
}

export async function addItem(actor: Actor, input: QuickItem): Promise<Performed & Located> {
  requireWritable(actor);
  return performOnItem(actor, 'addItem', await spelledOut(actor, input));
}

export function updateItem(actor: Actor, checklistItemId: Ref, changes: ItemChanges): Promise<Performed & Located> {
  return performOnItem(actor, 'updateItem', { ...changes, checklistItemId });
}

export async function deleteItem(actor: Actor, checklistItemId: Ref): Promise<void> {
  await perform(actor, 'deleteItem', { checklistItemId });
}

export function restoreItem(actor: Actor, checklistItemId: Ref): Promise<Located> {
  return performOnItem(actor, 'restoreItem', { checklistItemId });
}

export function undoCompletion(actor: Actor, checklistItemId: Ref): Promise<Located> {
  return performOnItem(actor, 'undoCompletion', { checklistItemId });
}

export interface FilledChecklist extends NewChecklist, Filling {
  /** The template that it is a run of, which the caller has authorized. */
  templateId?: number;
  davName?: string;
}

export async function createChecklist(actor: Actor, input: FilledChecklist): Promise<Checklist> {
  requireAccount(actor, 'write');
  const { templateId, davName } = input;
  return applyRuleThen(
    actor,
    () => addChecklist(input),
    async ({ id }, edits) => {
      const edit = edits.of(id);
      edit.set({ templateId: templateId ?? null, davName: davName ?? null });
      await fill(edit, input);
      return edit.checklist;
    },
  );
}

export async function updateChecklist(actor: Actor, checklistId: Ref, changes: ChecklistChanges): Promise<Checklist> {
  requireWritable(actor);
  return (await perform(actor, 'updateChecklist', { ...changes, checklistId })).checklist;
}

export async function deleteChecklist(actor: Actor, checklistId: Ref): Promise<void> {
  await perform(actor, 'deleteChecklist', { checklistId });
}

export async function restoreChecklist(actor: Actor, checklistId: Ref): Promise<Checklist> {
  return (await perform(actor, 'restoreChecklist', { checklistId })).checklist;
}

function anyOf(refs: (Ref | null | undefined)[]): { OR: [{ id: { in: number[] } }, { uid: { in: string[] } }] } {
  const wheres = refs.filter((ref) => ref != null).map(whereRef);
  const ids = wheres.flatMap((where) => ('id' in where ? where.id : []));
  const uids = wheres.flatMap((where) => ('uid' in where ? where.uid : []));
  return { OR: [{ id: { in: ids } }, { uid: { in: uids } }] };
}

/**
 * Locks the lists that these operations name, in id order, at the start of a write that will perform them all. Taken one
 * by one, two such writes could each hold a list that the other waits for.
 */
export async function lockAhead(actor: Actor, operations: Partial<Operations>[]): Promise<void> {
  // Held to one list, an actor has no order to get wrong.
  if (!needsLock() || actor.kind === 'link' || actor.onlyChecklistId !== null) return;
  const said = operations.map(valuesOf);
  const where = anyOf(said.flatMap(({ checklistItemId, parent }) => [checklistItemId, parent]));
  const items = await read((db) => db.item.findMany({ where, select: { checklistId: true } }));
  const toInbox = operations.some(({ addItem }) => addItem && (addItem.checklist ?? addItem.parent) == null);
  const checklist = anyOf([
    ...[...said, ...items].map(({ checklistId }) => checklistId),
    ...said.map(({ checklist }) => checklist),
    toInbox ? actor.inboxId : null,
  ]);
  const mine = await read((db) =>
    db.member.findMany({ where: { userId: actor.userId, checklist }, select: { checklistId: true } }),
  );
  await lockChecklists(mine.map(({ checklistId }) => checklistId));
}
