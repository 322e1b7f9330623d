import { type Actor, requireAccount, requireBeyondLists, requireUser, requireWritable } from '@/core/actor';
import { config } from '@/lib/config';
import { isWriting, read, type Row } from '@/lib/database';
import { select } from '@/lib/database/sql';
import { Refusal } from '@/lib/errors';
import { noSuchChecklist, requireUntrashed } from '@/rules/operations/finding';
import { type Ref, whereRef } from '@/rules/refs';
import type { Need, Role } from '@/rules/roles';

/** A list as one actor sees it. */
export interface Checklist extends Row.Checklist {
  role: Role;
  /** Its place among the actor's lists. */
  position: string;
  /** Whether it is the actor's Inbox. */
  inbox: boolean;
}

export function asMember(
  actor: Actor,
  { role, position }: Pick<Row.Member, 'role' | 'position'>,
  row: Row.Checklist,
): Checklist {
  const inbox = actor.kind === 'user' && actor.inboxId === row.id;
  // Someone who is held to one list learns of no other.
  const templateId = actor.onlyChecklistId === null ? row.templateId : null;
  return { ...row, role: role as Role, position, inbox, templateId };
}

/** Whether reads in the current transaction can go stale until the list's row is locked. */
export function needsLock(): boolean {
  return isWriting() && config().provider === 'postgresql';
}

/** Taken before anything is read, this makes version order equal commit order. Several are taken in id order. */
export async function lockChecklists(ids: number[]): Promise<void> {
  if (!needsLock()) return;
  await select`SELECT id FROM checklists WHERE id = ANY(${ids}) ORDER BY id FOR NO KEY UPDATE`;
}

export async function checklistIdOf(ref: Ref): Promise<number> {
  const where = whereRef(ref);
  if ('id' in where) return where.id;
  return (await read((db) => db.checklist.findUnique({ where, select: { id: true } })))?.id ?? 0;
}

/** The list if the actor may see it, even in the trash. Inside a write it is locked. */
export async function visibleChecklist(actor: Actor, ref: Ref): Promise<Checklist | undefined> {
  const id = await checklistIdOf(ref);
  if (actor.onlyChecklistId !== null && actor.onlyChecklistId !== id) return undefined;
  await lockChecklists([id]);
  if (actor.kind === 'link') {
    const row = await read((db) => db.checklist.findUnique({ where: { id } }));
    return row ? asMember(actor, { role: actor.role, position: 'a0' }, row) : undefined;
  }
  const [row] = await select<Row.Checklist & Pick<Row.Member, 'role' | 'position'>>`
    SELECT m.role, m.position, c.* FROM members m JOIN checklists c ON c.id = m."checklistId"
    WHERE m."checklistId" = ${id} AND m."userId" = ${actor.userId}`;
  return row && asMember(actor, row, row);
}

export function authorize(actor: Actor, checklist: Checklist, need: Need): void {
  if (need === 'view') return;
  requireWritable(actor);
  if (checklist.role === 'viewer') throw new Refusal('forbidden', 'Lists.viewOnly');
  if (need === 'edit') requireUser(actor);
  if (need !== 'own' && need !== 'share') return;
  if (need === 'share') requireBeyondLists(actor);
  requireAccount(actor, 'write');
  if (checklist.role !== 'owner') throw new Refusal('forbidden', 'Lists.ownersOnly');
}

/** A list that the actor may not see is not found, like one that does not exist. */
export async function getChecklist(actor: Actor, ref: Ref, need: Need = 'view'): Promise<Checklist> {
  const checklist = await visibleChecklist(actor, ref);
  if (!checklist) throw noSuchChecklist();
  requireUntrashed(checklist);
  authorize(actor, checklist, need);
  return checklist;
}
