import { z } from 'zod';
import { raiseAccountVersion } from '@/core/account-version';
import { type Actor, requireAccount, requireBeyondLists, requireUser } from '@/core/actor';
import { getChecklist } from '@/core/checklists/access';
import { type Edit, editChecklist } from '@/core/checklists/edit';
import { addMembership, requireRoomToOwn } from '@/core/checklists/membership';
import { findUserByName } from '@/core/user-names';
import { because, check } from '@/core/values';
import { write } from '@/lib/database';
import { select } from '@/lib/database/sql';
import { invalid, Refusal } from '@/lib/errors';
import { msg } from '@/lib/messages';
import type { EventSubject } from '@/rules/events';
import type { Ref } from '@/rules/refs';
import { type Role, ROLES } from '@/rules/roles';

export interface Member {
  userId: number;
  userName: string;
  role: Role;
}

const roles = z.enum(ROLES, because('Sharing.badRole'));

/** In the order in which they joined. With `since`, those who joined or changed role after that version of the list. */
export function membersOf(checklistId: number, since = 0): Promise<Member[]> {
  return select<Member>`
    SELECT m."userId", u.name AS "userName", m.role FROM members m JOIN users u ON u.id = m."userId"
    WHERE m."checklistId" = ${checklistId} AND m.version > ${since} ORDER BY m."createdAt", m."userId"`;
}

function subjectOf({ userId, userName }: Member): EventSubject {
  return { kind: 'member', id: userId, text: userName };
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
    if (checklist.inbox) throw new Refusal('conflict', 'Sharing.inbox');
    const user = await findUserByName(userName);
    if (!user || user.disabled) throw invalid('/userName', 'Sharing.noSuchAccount');
    if (await db.member.count({ where: { checklistId: checklist.id, userId: user.id } })) {
      throw new Refusal('conflict', msg('Sharing.alreadyMember', { name: user.name }));
    }
    const member = { userId: user.id, userName: user.name, role };
    await addMembership(checklist.id, user.id, role, edit.stamp().version);
    await edit.unbury('members', [user.id]);
    edit.record('shared', subjectOf(member), { role });
    return member;
  });
}

/** The member, provided that the list keeps an owner when their role becomes `next`. */
async function changingMember(edit: Edit, userId: number, next: Role | null): Promise<Member> {
  const members = await membersOf(edit.checklist.id);
  const member = members.find((one) => one.userId === userId);
  if (!member) throw new Refusal('not-found', 'Sharing.noSuchMember');
  if (next !== 'owner' && !members.some((other) => other !== member && other.role === 'owner')) {
    throw new Refusal('conflict', 'Sharing.needsOwner');
  }
  return member;
}

async function giveRole(edit: Edit, member: Member, role: Role): Promise<void> {
  const where = { checklistId: edit.checklist.id, userId: member.userId };
  await edit.db.member.updateMany({ where, data: { role, version: edit.stamp().version } });
  edit.record('role-changed', subjectOf(member), { role });
}

export async function changeRole(actor: Actor, ref: Ref, userId: number, role: Role): Promise<Member> {
  check({ role: [roles, role] });
  return editChecklist(actor, ref, 'share', async (edit) => {
    const member = await changingMember(edit, userId, role);
    if (member.role === role) return member;
    if (role === 'owner') await requireRoomToOwn(userId);
    await giveRole(edit, member, role);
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
async function dropMember(edit: Edit, member: Member, action: 'left' | 'removed'): Promise<void> {
  const { db } = edit;
  const { userId } = member;
  const where = { checklistId: edit.checklist.id, userId };
  await raiseAccountVersion([userId], 'order');
  await db.member.deleteMany({ where });
  await edit.bury('members', [{ id: userId }]);
  await db.token.deleteMany({ where });
  await db.feed.deleteMany({ where });
  const items = await db.item.updateManyAndReturn({
    where: { checklistId: edit.checklist.id, assigneeId: userId },
    data: { assigneeId: null, ...edit.stamp() },
    select: { id: true },
  });
  edit.record(action, subjectOf(member), items.length > 0 ? { unassigned: items.map(({ id }) => id) } : undefined);
}

/** For an account that is being deleted. With no owner left, the longest-standing editor (or else viewer) becomes one. */
export async function bequeath(edit: Edit, userId: number): Promise<void> {
  const members = await membersOf(edit.checklist.id);
  const member = members.find((one) => one.userId === userId);
  if (member) await dropMember(edit, member, 'removed');
  const others = members.filter((one) => one !== member);
  const heir = others.find(({ role }) => role === 'owner') ?? others.find(({ role }) => role === 'editor') ?? others[0];
  if (heir && heir.role !== 'owner') await giveRole(edit, heir, 'owner');
}

/** An owner may remove anyone, and anyone may leave. */
export async function removeMember(actor: Actor, ref: Ref, userId: number): Promise<void> {
  const leaving = requireAccount(requireBeyondLists(actor), 'write').userId === userId;
  await editChecklist(actor, ref, leaving ? 'view' : 'share', async (edit) => {
    await dropMember(edit, await changingMember(edit, userId, null), leaving ? 'left' : 'removed');
  });
}
