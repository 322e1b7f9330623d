import { raiseAccountVersion } from '@/core/account-version';
import { type Actor, requireAccount, requireUser } from '@/core/actor';
import type { Checklist } from '@/core/checklists/access';
import { editChecklist } from '@/core/checklists/edit';
import { listChecklists } from '@/core/checklists/queries';
import { createChecklist } from '@/core/operations/perform';
import { lock, write } from '@/lib/database';
import { Refusal } from '@/lib/errors';
import { noSuchChecklist } from '@/rules/operations/finding';
import { positionOf } from './sort-order';

/** A list, under the collection name that one person's apps know it by. */
export interface Calendar extends Checklist {
  name: string;
}

/** A chosen name is stored with its chooser, who alone sees it: two people may each have a list called `work`. */
function prefixFor(actor: Actor): string {
  return `${requireUser(actor).userId}/`;
}

/** The rest go by their uids, as does a list that comes back from the trash to find its name in use. */
function named(actor: Actor, lists: Checklist[]): Calendar[] {
  const prefix = prefixFor(actor);
  const holders = new Map<string, number>();
  for (const { id, davName } of lists.toSorted((a, b) => a.id - b.id)) {
    if (davName?.startsWith(prefix)) holders.set(davName.slice(prefix.length), id);
  }
  for (const { uid } of lists) holders.delete(uid);
  const names = new Map([...holders].map(([name, id]) => [id, name]));
  return lists.map((list) => ({ ...list, name: names.get(list.id) ?? list.uid }));
}

/** Archived lists and templates are left out, unless the token is for that very list. */
export async function listCalendars(actor: Actor): Promise<Calendar[]> {
  const calendars = named(actor, await listChecklists(actor));
  return calendars.filter(({ id, archived, template }) => id === actor.onlyChecklistId || !(archived || template));
}

export async function findCalendar(actor: Actor, name: string): Promise<Calendar | undefined> {
  const lists = await listChecklists(actor, { where: { OR: [{ uid: name }, { davName: prefixFor(actor) + name }] } });
  const list = lists.find(({ uid }) => uid === name) ?? named(actor, lists).find((each) => each.name === name);
  return list && { ...list, name };
}

export async function getCalendar(actor: Actor, name: string): Promise<Calendar> {
  const calendar = await findCalendar(actor, name);
  if (!calendar) throw noSuchChecklist();
  return calendar;
}

export async function createCalendar(
  actor: Actor,
  name: string,
  { title = name, color }: { title?: string; color?: string | null },
): Promise<Checklist> {
  const { userId } = requireAccount(actor, 'write');
  return write(async () => {
    await lock(`lists of ${userId}`);
    if (await findCalendar(actor, name)) throw new Refusal('method-not-allowed', 'CalDav.listExists');
    return createChecklist(actor, { title, color, davName: prefixFor(actor) + name });
  });
}

/** Gives a list its place in the actor's own order, by a client's number. */
export async function orderCalendar(actor: Actor, checklistId: number, sortOrder: number): Promise<void> {
  const { userId } = requireAccount(actor, 'write');
  const position = positionOf(sortOrder);
  return editChecklist(actor, checklistId, 'view', async (edit) => {
    if (edit.checklist.position === position) return;
    await raiseAccountVersion([userId], 'order');
    await edit.db.member.updateMany({ where: { checklistId, userId }, data: { position } });
    edit.record('reordered');
  });
}
