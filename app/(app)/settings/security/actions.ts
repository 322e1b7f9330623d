'use server';

import { headers } from 'next/headers';
import { field } from '@/app/_lib/forms';
import { flash, idField, perform, submitSignedIn } from '@/app/_lib/outcome';
import { browserOrigin } from '@/app/_lib/session';
import { keepStep, proofFrom } from '@/app/_lib/sign-in';
import type { PasskeyOffer } from '@/components/security/add-passkey';
import type { Departure } from '@/components/security/connect-sso';
import type { CodesState } from '@/components/security/recovery-codes';
import type { FormState } from '@/components/ui/form-state';
import type { Proof } from '@/core/accounts/confirm';
import * as passkeys from '@/core/accounts/passkeys/manage';
import * as authenticator from '@/core/accounts/second-factor/authenticator';
import { revokeOtherSessions, revokeSession } from '@/core/accounts/sessions';
import * as identities from '@/core/accounts/sso/identities';
import { beginSsoConnection } from '@/core/accounts/sso/trip';
import type { UserActor } from '@/core/actor';
import { publicOrigin } from '@/lib/caller';
import { t } from '@/lib/messages';

/** These changes take their own form off the page, so the page says that they are done. */
function confirmed(
  data: FormData,
  work: (actor: UserActor, proof: Proof) => Promise<void>,
  message?: string,
): Promise<FormState> {
  return submitSignedIn(data, async (actor) => {
    await work(actor, await proofFrom(data));
    if (message) await flash({ message });
    return {};
  });
}

export async function beginAuthenticator(_previous: FormState, data: FormData): Promise<FormState> {
  return confirmed(data, authenticator.beginAuthenticator);
}

export async function cancelAuthenticator(): Promise<void> {
  await perform(async (actor) => {
    await authenticator.cancelAuthenticator(actor);
    return {};
  });
}

export async function enableAuthenticator(_previous: FormState, data: FormData): Promise<CodesState> {
  const state = await submitSignedIn<CodesState>(data, async (actor) => ({
    codes: await authenticator.enableAuthenticator(actor, field(data, 'code')),
  }));
  return { ...state, values: undefined };
}

export async function renewRecoveryCodes(_previous: FormState, data: FormData): Promise<CodesState> {
  return submitSignedIn<CodesState>(data, async (actor) => ({
    codes: await authenticator.renewRecoveryCodes(actor, await proofFrom(data)),
    done: t('TwoStep.codesReplaced'),
  }));
}

export async function disableAuthenticator(_previous: FormState, data: FormData): Promise<FormState> {
  return confirmed(data, authenticator.disableAuthenticator, t('TwoStep.isOff'));
}

export async function beginPasskey(_previous: FormState, data: FormData): Promise<PasskeyOffer> {
  return submitSignedIn<PasskeyOffer>(data, async (actor) => {
    const wanted = { name: field(data, 'name').trim(), origin: browserOrigin(await headers()) };
    return { options: await passkeys.beginPasskey(actor, wanted, await proofFrom(data)) };
  });
}

export async function addPasskey(_previous: FormState, data: FormData): Promise<FormState> {
  return submitSignedIn(data, async (actor) => {
    await passkeys.addPasskey(actor, field(data, 'credential'));
    return { done: t('Passkeys.added') };
  });
}

export async function removePasskey(_previous: FormState, data: FormData): Promise<FormState> {
  return confirmed(data, (actor, proof) => passkeys.removePasskey(actor, idField(data), proof), t('Passkeys.removed'));
}

export async function connectSso(_previous: FormState, data: FormData): Promise<Departure> {
  return submitSignedIn<Departure>(data, async (actor) => {
    const route = { origin: publicOrigin(await headers()), next: '/settings/security' };
    const { url, secret } = await beginSsoConnection(actor, route, await proofFrom(data));
    await keepStep(secret);
    return { url };
  });
}

export async function disconnectSso(_previous: FormState, data: FormData): Promise<FormState> {
  return confirmed(data, identities.disconnectSso, t('Sso.disconnected'));
}

export async function endSession(data: FormData): Promise<void> {
  await perform(async (actor) => {
    await revokeSession(actor, idField(data));
    return { message: t('Sessions.ended') };
  });
}

export async function endOtherSessions(): Promise<void> {
  await perform(async (actor) => {
    await revokeOtherSessions(actor);
    return { message: t('Sessions.othersEnded') };
  });
}
