'use server';

import { headers } from 'next/headers';
import { field } from '@/app/_lib/forms';
import { flash, idField, perform, submitSignedIn } from '@/app/_lib/outcome';
import { proofFrom } from '@/app/_lib/sign-in';
import type { PassState } from '@/components/admin/pass-form';
import type { FormState } from '@/components/ui/form-state';
import * as admin from '@/core/accounts/admin';
import type { IssuedPass } from '@/core/accounts/passes';
import * as factors from '@/core/accounts/second-factor/clear';
import { deleteUser } from '@/core/accounts/users';
import { publicOrigin } from '@/lib/caller';
import { t } from '@/lib/messages';

async function shown({ path }: IssuedPass): Promise<PassState> {
  return { url: publicOrigin(await headers()) + path };
}

export async function invite(_previous: FormState, data: FormData): Promise<PassState> {
  return submitSignedIn(data, async (actor) => shown(await admin.createInvitation(actor)));
}

export async function createResetLink(_previous: FormState, data: FormData): Promise<PassState> {
  return submitSignedIn(data, async (actor) => shown(await admin.createResetLink(actor, idField(data))));
}

export async function resetSecondFactors(_previous: FormState, data: FormData): Promise<FormState> {
  return submitSignedIn(data, async (actor) => {
    await factors.resetSecondFactors(actor, idField(data), await proofFrom(data));
    await flash({ message: t('Admin.factorsCleared') });
    return {};
  });
}

export async function revokeInvitation(data: FormData): Promise<void> {
  await perform(async (actor) => {
    await admin.revokeInvitation(actor, idField(data));
    return { message: t('Admin.invitationRevoked') };
  });
}

export async function setAdmin(data: FormData): Promise<void> {
  await perform(async (actor) => {
    const account = await admin.updateAccount(actor, idField(data), { admin: field(data, 'to') === 'true' });
    return {
      message: t(account.admin ? 'Admin.nowAdmin' : 'Admin.noLongerAdmin', { name: account.name }),
      goTo: account.id === actor.userId && !account.admin ? '/' : undefined,
    };
  });
}

export async function setDisabled(data: FormData): Promise<void> {
  await perform(async (actor) => {
    const { name, disabled } = await admin.updateAccount(actor, idField(data), {
      disabled: field(data, 'to') === 'true',
    });
    return { message: disabled ? t('Admin.disabled', { name }) : t('Admin.enabled', { name }) };
  });
}

export async function deleteAccount(data: FormData): Promise<void> {
  await perform(async (actor) => {
    const { id, name } = await admin.getAccount(actor, idField(data));
    await deleteUser(actor, id);
    return { message: t('Admin.deleted', { name }), goTo: '/admin' };
  });
}
