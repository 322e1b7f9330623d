// Turning two-step sign-in on and off.
import { findChallenge, issueChallenge, sessionKey, takeChallenge } from '@/core/accounts/challenges';
import { accountOf, confirmPerson, type Proof } from '@/core/accounts/confirm';
import { signOutEverywhere } from '@/core/accounts/sessions';
import { type Actor, requirePerson } from '@/core/actor';
import { lock, write } from '@/lib/database';
import { invalid, Refusal } from '@/lib/errors';
import { dropAuthenticator } from './clear';
import { replaceRecoveryCodes } from './recovery-codes';
import { newTotpSecret, stepOf, totpUri } from './totp';

export interface AuthenticatorSetUp {
  secret: string;
  uri: string;
}

function alreadyOn(): Refusal {
  return new Refusal('conflict', 'TwoStep.onAlready');
}

/** Nothing changes until `enableAuthenticator` has seen a code from the app. */
export async function beginAuthenticator(actor: Actor, proof: Proof): Promise<void> {
  const user = await confirmPerson(actor, proof);
  if ((await accountOf(user)).totpSecret) throw alreadyOn();
  const detail = { secret: await newTotpSecret() };
  await issueChallenge('new authenticator', sessionKey(user), { userId: user.userId, detail });
}

/** What this session has begun to set up. */
export async function authenticatorSetUp(actor: Actor): Promise<AuthenticatorSetUp | undefined> {
  const user = requirePerson(actor);
  const secret = (await findChallenge('new authenticator', sessionKey(user)))?.detail.secret;
  return secret === undefined ? undefined : { secret, uri: await totpUri(secret, user.userName) };
}

export async function cancelAuthenticator(actor: Actor): Promise<void> {
  await takeChallenge('new authenticator', sessionKey(requirePerson(actor)));
}

/** Returns the recovery codes. Other sessions end, since they never gave a code. */
export async function enableAuthenticator(actor: Actor, code: string): Promise<string[]> {
  const { userId, credentialId } = requirePerson(actor);
  const setUp = await authenticatorSetUp(actor);
  if (!setUp) throw new Refusal('gone', 'TwoStep.setUpExpired');
  const totpStep = await stepOf(code, setUp.secret);
  if (totpStep === undefined) throw invalid('/code', 'TwoStep.wrongFirstCode');
  return write(async (db) => {
    const data = { totpSecret: setUp.secret, totpStep };
    if ((await db.user.updateMany({ where: { id: userId, totpSecret: null }, data })).count === 0) throw alreadyOn();
    await signOutEverywhere(userId, credentialId);
    return replaceRecoveryCodes(userId);
  });
}

export async function disableAuthenticator(actor: Actor, proof: Proof): Promise<void> {
  await dropAuthenticator((await confirmPerson(actor, proof)).userId);
}

/** The earlier codes stop working. */
export async function renewRecoveryCodes(actor: Actor, proof: Proof): Promise<string[]> {
  const user = await confirmPerson(actor, proof);
  return write(async () => {
    await lock(`recovery codes ${user.userId}`);
    if (!(await accountOf(user)).totpSecret) throw new Refusal('conflict', 'TwoStep.notOn');
    return replaceRecoveryCodes(user.userId);
  });
}
