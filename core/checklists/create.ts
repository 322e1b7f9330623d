import { generateKeyBetween } from 'fractional-indexing';
import { randomUUID } from 'node:crypto';
import { type Actor, requireAccount } from '@/core/actor';
import type { Role } from '@/rules/roles';
import { insertItems, type ItemBranch } from '@/core/items/insert';
import * as values from '@/core/values';
import { lock, read, type Row, write } from '@/lib/database';
import { Refusal } from '@/lib/errors';
import { LIMITS } from '@/lib/limits';
import { asMember } from './access';
import type { Checklist } from './checklist';
import { applyEdit } from './edit';

export interface NewChecklist {
  title: string;
  uid?: string;
  color?: string | null;
  archived?: boolean | null;
  template?: boolean | null;
  items?: ItemBranch[];
  /** The template that it is a run of, which the caller has authorized. */
  templateId?: number;
  davName?: string;
}

export async function requireRoomToOwn(userId: number): Promise<void> {
  await lock(`lists of ${userId}`);
  const owned = await read((db) =>
    db.member.count({ where: { userId, role: 'owner', checklist: { deletedAt: null } } }),
  );
  if (owned >= LIMITS.listsOwned) {
    throw new Refusal('invalid', `An account can own at most ${LIMITS.listsOwned.toLocaleString('en')} lists.`);
  }
}

/** Puts the list last among that person's lists. */
export function addMembership(checklistId: number, userId: number, role: Role): Promise<Row.Member> {
  return write(async (db) => {
    if (role === 'owner') await requireRoomToOwn(userId);
    const last = await db.member.findFirst({ where: { userId }, orderBy: { position: 'desc' } });
    const position = generateKeyBetween(last?.position ?? null, null);
    return db.member.create({ data: { checklistId, userId, role, position } });
  });
}

export async function createChecklist(actor: Actor, input: NewChecklist): Promise<Checklist> {
  const { userId } = requireAccount(actor, 'write');
  const { title, color, templateId, davName } = input;
  values.check({ title: [values.title, title], color: [values.color, color], uid: [values.uid, input.uid] });
  const uid = input.uid?.toLowerCase() ?? randomUUID();

  return write(async (db) => {
    if (input.uid && (await db.checklist.count({ where: { uid } })))
      throw new Refusal('conflict', 'That uid is taken.');
    const flags = { archived: input.archived ?? false, template: input.template ?? false };
    const row = await db.checklist.create({ data: { uid, title, color, ...flags, templateId, davName, version: 0 } });
    const checklist = asMember(actor, await addMembership(row.id, userId, 'owner'), row);
    await applyEdit(actor, checklist, async (edit) => {
      edit.record('created', { text: title });
      await insertItems(edit, input.items ?? []);
    });
    return checklist;
  });
}
