'use server';

import { field } from '@/app/_lib/forms';
import { expiryField, idField, perform, submitSignedIn } from '@/app/_lib/outcome';
import type { FormState } from '@/components/ui/form-state';
import { getChecklist } from '@/core/checklists/access';
import * as links from '@/core/sharing/links';
import * as members from '@/core/sharing/members';
import { excerpt, t } from '@/lib/messages';
import type { Role } from '@/rules/roles';

// Roles are passed on as they came: the core refuses one that it does not know.

export async function addMember(_previous: FormState, data: FormData): Promise<FormState> {
  return submitSignedIn(data, async (actor) => {
    const member = { userName: field(data, 'userName'), role: field(data, 'role') as Role };
    return { done: t('Sharing.shared', { name: (await members.addMember(actor, idField(data), member)).userName }) };
  });
}

export async function changeRole(data: FormData): Promise<void> {
  await perform(async (actor) => {
    const member = await members.changeRole(actor, idField(data), idField(data, 'userId'), field(data, 'role') as Role);
    return { message: t('Sharing.roleChanged', { name: member.userName, role: member.role }) };
  });
}

export async function handOver(data: FormData): Promise<void> {
  await perform(async (actor) => {
    await members.handOver(actor, idField(data), idField(data, 'userId'));
    return { message: t('Sharing.handedOver') };
  });
}

export async function removeMember(data: FormData): Promise<void> {
  await perform(async (actor) => {
    await members.removeMember(actor, idField(data), idField(data, 'userId'));
    return { message: t('Sharing.removed') };
  });
}

export async function leave(data: FormData): Promise<void> {
  await perform(async (actor) => {
    const { id, title } = await getChecklist(actor, idField(data));
    await members.removeMember(actor, id, actor.userId);
    return { message: t('Sharing.left', { title: excerpt(title) }), goTo: '/' };
  });
}

export async function createLink(_previous: FormState, data: FormData): Promise<FormState> {
  return submitSignedIn(data, async (actor) => {
    const role = field(data, 'role') as links.Link['role'];
    await links.createLink(actor, idField(data), { role, expiresAt: expiryField(data) });
    return { done: t('Sharing.linkCreated') };
  });
}

export async function revokeLink(data: FormData): Promise<void> {
  await perform(async (actor) => {
    await links.revokeLink(actor, idField(data), idField(data, 'linkId'));
    return { message: t('Sharing.linkRevoked') };
  });
}
