import { z } from 'zod';
import { findUserByName } from '@/core/accounts/names';
import { type Actor, requireAccount, requireBeyondLists, requireUser } from '@/core/actor';
import { type Role, ROLES } from '@/rules/roles';
import { getChecklist } from '@/core/checklists/access';
import { addMembership, requireRoomToOwn } from '@/core/checklists/membership';
import { type Edit, editChecklist } from '@/core/checklists/edit';
import type { Ref } from '@/rules/refs';
import { check } from '@/core/values';
import { read, write } from '@/lib/database';
import { invalid, Refusal } from '@/lib/errors';

export interface Member {
  userId: number;
  userName: string;
  role: Role;
}

const roles = z.enum(ROLES, 'Must be viewer, editor or owner.');

/** In the order in which they joined. */
export async function membersOf(checklistId: number): Promise<Member[]> {
  const rows = await read((db) =>
    db.member.findMany({
      where: { checklistId },
      include: { user: { select: { name: true } } },
      orderBy: [{ createdAt: 'asc' }, { userId: 'asc' }],
    }),
  );
  return rows.map(({ userId, user, role }) => ({ userId, userName: user.name, role: role as Role }));
}

export async function listMembers(actor: Actor, ref: Ref): Promise<Member[]> {
  return membersOf((await getChecklist(requireBeyondLists(actor), ref)).id);
}

/** The names of some assignees. They are part of a list's contents, so a token for lists learns them too. */
export async function namedAssignees(actor: Actor, ref: Ref, userIds: Set<number>): Promise<Member[]> {
  const members = await membersOf((await getChecklist(requireUser(actor), ref)).id);
  return members.filter(({ userId }) => userIds.has(userId));
}

export async function addMember(actor: Actor, ref: Ref, { userName, role }: Omit<Member, 'userId'>): Promise<Member> {
  check({ role: [roles, role] });
  return editChecklist(actor, ref, 'share', async (edit) => {
    const { db, checklist } = edit;
    if (checklist.inbox) throw new Refusal('conflict', 'The Inbox cannot be shared. Move its items to another list.');
    const user = await findUserByName(userName);
    if (!user || user.disabled) throw invalid('/userName', 'There is no account with that name.');
    if (await db.member.count({ where: { checklistId: checklist.id, userId: user.id } })) {
      throw new Refusal('conflict', `${user.name} is already a member of this list.`);
    }
    await addMembership(checklist.id, user.id, role);
    edit.record('shared', { text: user.name }, { role });
    return { userId: user.id, userName: user.name, role };
  });
}

/** The member, provided that the list keeps an owner when their role becomes `next`. */
async function changingMember(edit: Edit, userId: number, next: Role | null): Promise<Member> {
  const members = await membersOf(edit.checklist.id);
  const member = members.find((one) => one.userId === userId);
  if (!member) throw new Refusal('not-found', 'There is no such member.');
  if (next !== 'owner' && !members.some((other) => other !== member && other.role === 'owner')) {
    throw new Refusal('conflict', 'A list needs an owner. Hand it over first, or delete it.');
  }
  return member;
}

export async function changeRole(actor: Actor, ref: Ref, userId: number, role: Role): Promise<Member> {
  check({ role: [roles, role] });
  return editChecklist(actor, ref, 'share', async (edit) => {
    const member = await changingMember(edit, userId, role);
    if (member.role === role) return member;
    if (role === 'owner') await requireRoomToOwn(userId);
    await edit.db.member.updateMany({ where: { checklistId: edit.checklist.id, userId }, data: { role } });
    edit.record('role-changed', { text: member.userName }, { role });
    return { ...member, role };
  });
}

/** Makes another member the owner, and the actor an editor. */
export function handOver(actor: Actor, ref: Ref, userId: number): Promise<void> {
  return write(async () => {
    await changeRole(actor, ref, userId, 'owner');
    await changeRole(actor, ref, requireUser(actor).userId, 'editor');
  });
}

/** Takes away the membership, and what rested on it. */
export async function dropMember(edit: Edit, userId: number): Promise<void> {
  const { db } = edit;
  const where = { checklistId: edit.checklist.id, userId };
  await db.member.deleteMany({ where });
  await db.token.deleteMany({ where });
  await db.feed.deleteMany({ where });
  await db.item.updateMany({
    where: { checklistId: edit.checklist.id, assigneeId: userId },
    data: { assigneeId: null, ...edit.stamp() },
  });
}

/** An owner may remove anyone, and anyone may leave. */
export async function removeMember(actor: Actor, ref: Ref, userId: number): Promise<void> {
  const leaving = requireAccount(requireBeyondLists(actor), 'write').userId === userId;
  await editChecklist(actor, ref, leaving ? 'view' : 'share', async (edit) => {
    const member = await changingMember(edit, userId, null);
    await dropMember(edit, userId);
    edit.record(leaving ? 'left' : 'removed', { text: member.userName });
  });
}
