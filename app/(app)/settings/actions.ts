'use server';

import { field } from '@/app/_lib/forms';
import { expiryField, idField, perform, submitSignedIn } from '@/app/_lib/outcome';
import { dropSession } from '@/app/_lib/session';
import { proofFrom } from '@/app/_lib/sign-in';
import type { TokenState } from '@/components/settings/token-form';
import type { FormState } from '@/components/ui/form-state';
import * as profile from '@/core/accounts/profile';
import * as tokens from '@/core/accounts/tokens';
import { deleteUser } from '@/core/accounts/users';
import { t } from '@/lib/messages';

export async function saveProfile(_previous: FormState, data: FormData): Promise<FormState> {
  return submitSignedIn(data, async (actor) => {
    await profile.updateProfile(actor, { timeZone: field(data, 'timeZone'), locale: field(data, 'locale') || null });
    return { done: t('Settings.saved') };
  });
}

export async function changePassword(_previous: FormState, data: FormData): Promise<FormState> {
  return submitSignedIn(data, async (actor) => {
    await profile.changePassword(actor, field(data, 'password'), await proofFrom(data));
    return { done: t('Account.passwordChanged') };
  });
}

export async function deleteAccount(_previous: FormState, data: FormData): Promise<FormState> {
  return submitSignedIn(data, async (actor) => {
    await deleteUser(actor, actor.userId, await proofFrom(data));
    await dropSession();
    return { goTo: '/sign-in' };
  });
}

export async function createToken(_previous: FormState, data: FormData): Promise<TokenState> {
  return submitSignedIn<TokenState>(data, async (actor) => {
    const { secret } = await tokens.createToken(actor, {
      name: field(data, 'name').trim(),
      scope: field(data, 'scope') as tokens.Token['scope'],
      checklist: field(data, 'checklist') ? idField(data, 'checklist') : null,
      expiresAt: expiryField(data),
    });
    return { secret };
  });
}

export async function revokeToken(data: FormData): Promise<void> {
  await perform(async (actor) => {
    await tokens.revokeToken(actor, idField(data));
    return { message: t('Tokens.revoked') };
  });
}
