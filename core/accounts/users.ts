import { type Actor, requireAccount, requireBeyondLists, requirePerson } from '@/core/actor';
import { lockChecklists } from '@/core/checklists/access';
import { editEach } from '@/core/checklists/edit';
import { bequeath } from '@/core/sharing/members';
import { purgeChecklists } from '@/core/trash';
import { lock, type Prisma, read, type Row, write } from '@/lib/database';
import { Refusal } from '@/lib/errors';
import { safeId } from '@/rules/refs';
import { confirmPerson, type Proof } from './confirm';

export interface User {
  id: number;
  name: string;
}

export function toUser({ id, name }: Row.User): User {
  return { id, name };
}

export function noSuchUser(): Refusal {
  return new Refusal('not-found', 'Accounts.noSuchUser');
}

/** An admin sees everyone. Others see themselves and the people they share a list with. */
function visibleTo(actor: Actor): Prisma.UserWhereInput {
  const { admin, userId } = requireAccount(requireBeyondLists(actor), 'read');
  const shared = { memberships: { some: { checklist: { deletedAt: null, members: { some: { userId } } } } } };
  return admin ? {} : { OR: [{ id: userId }, shared] };
}

export async function listUsers(
  actor: Actor,
  { limit = 1000, afterId = 0 } = {},
): Promise<{ users: User[]; more: boolean }> {
  const where = { ...visibleTo(actor), id: { gt: safeId(afterId) } };
  const rows = await read((db) => db.user.findMany({ where, orderBy: { id: 'asc' }, take: limit + 1 }));
  return { users: rows.slice(0, limit).map(toUser), more: rows.length > limit };
}

export async function getUser(actor: Actor, id: number): Promise<User> {
  const where = { ...visibleTo(actor), id: safeId(id) };
  const row = await read((db) => db.user.findFirst({ where }));
  if (!row) throw noSuchUser();
  return toUser(row);
}

/** Call inside the write that would take away this person's admin rights. */
export async function requireAnotherAdmin(userId: number): Promise<void> {
  await lock('admins');
  const admins = await read((db) =>
    db.user.findMany({ where: { admin: true, disabled: false }, select: { id: true }, take: 2 }),
  );
  if (admins.length === 1 && admins[0]?.id === userId) {
    throw new Refusal('conflict', 'Accounts.lastAdmin');
  }
}

/** Deletes an account with its sessions, tokens and private lists. A shared list stays with its other members. */
export function removeUser(actor: Actor, { id: userId }: User): Promise<void> {
  return write(async (db) => {
    await requireAnotherAdmin(userId);
    const ids = (await db.member.findMany({ where: { userId } })).map(({ checklistId }) => checklistId);
    await lockChecklists(ids);
    await purgeChecklists(actor, { id: { in: ids }, members: { every: { userId } } });
    await editEach(actor, { members: { some: { userId } } }, (edit) => bequeath(edit, userId));
    await db.user.deleteMany({ where: { id: userId } });
  });
}

/** An admin may delete anyone, and anyone their own account, though not with a token, and from a browser only with `proof`. */
export async function deleteUser(actor: Actor, id: number, proof?: Proof): Promise<void> {
  const { userId, admin, via } = requireAccount(requireBeyondLists(actor), 'write');
  const user = await getUser(actor, id);
  if (user.id === userId) requirePerson(actor);
  else if (!admin) throw new Refusal('forbidden', 'Accounts.deleteOthers');
  if (user.id === userId && via === 'session') {
    if (!proof) throw new Refusal('forbidden', 'Accounts.deleteNeedsPassword');
    await confirmPerson(actor, proof);
  }
  await removeUser(actor, user);
}
