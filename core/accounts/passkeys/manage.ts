import type { PublicKeyCredentialCreationOptionsJSON, RegistrationResponseJSON } from '@simplewebauthn/server';
import { issueChallenge, sessionKey, takeChallenge } from '@/core/accounts/challenges';
import { confirmPerson, type Proof } from '@/core/accounts/confirm';
import { removeWayIn } from '@/core/accounts/ways-in';
import { type Actor, requirePerson } from '@/core/actor';
import { keptValue } from '@/core/instance';
import { check, filledText } from '@/core/values';
import { read, write } from '@/lib/database';
import { Refusal } from '@/lib/errors';
import { LIMITS } from '@/lib/limits';
import { msg } from '@/lib/messages';
import { newSecret, sha256 } from '@/lib/secrets';
import { safeId } from '@/rules/refs';
import { notAccepted, orNotAccepted, relyingParty, webAuthn } from './webauthn';

/** A device keeps one passkey for each host and handle, so the handle must differ between instances on one host. */
async function handleOf(userId: number): Promise<Uint8Array<ArrayBuffer>> {
  const salt = await keptValue('passkey handles', () => newSecret());
  return new Uint8Array(Buffer.from(sha256(`${salt} ${userId}`), 'base64url'));
}

/** Returns what the browser needs to make a passkey. */
export async function beginPasskey(
  actor: Actor,
  { name, origin }: { name: string; origin: string },
  proof: Proof,
): Promise<PublicKeyCredentialCreationOptionsJSON> {
  check({ name: [filledText(100), name] });
  const user = await confirmPerson(actor, proof);
  const { userId, userName } = user;
  const held = await read((db) => db.passkey.findMany({ where: { userId } }));
  if (held.length >= LIMITS.passkeys) {
    throw new Refusal('conflict', msg('Passkeys.tooMany', { max: LIMITS.passkeys }));
  }
  const { generateRegistrationOptions } = await webAuthn();
  const options = await generateRegistrationOptions({
    rpName: 'Ticklist',
    rpID: relyingParty(origin),
    userID: await handleOf(userId),
    userName,
    userDisplayName: userName,
    excludeCredentials: held.map(({ credentialId }) => ({ id: credentialId })),
    authenticatorSelection: { residentKey: 'required', userVerification: 'required' },
  });
  const detail = { challenge: options.challenge, name, origin };
  await issueChallenge('new passkey', sessionKey(user), { userId, detail });
  return options;
}

/** `answer` is the browser's, as JSON. */
export async function addPasskey(actor: Actor, answer: string): Promise<void> {
  const user = requirePerson(actor);
  const begun = await takeChallenge('new passkey', sessionKey(user));
  if (!begun) throw new Refusal('gone', 'Passkeys.tooSlow');
  const { challenge, name, origin } = begun.detail;
  const { verifyRegistrationResponse } = await webAuthn();
  const { registrationInfo } = await orNotAccepted(() =>
    verifyRegistrationResponse({
      response: JSON.parse(answer) as RegistrationResponseJSON,
      expectedChallenge: challenge,
      expectedOrigin: origin,
      expectedRPID: relyingParty(origin),
      requireUserVerification: true,
    }),
  );
  if (!registrationInfo) throw notAccepted();
  const { id: credentialId, publicKey, counter } = registrationInfo.credential;
  const key = { credentialId, publicKey: Buffer.from(publicKey).toString('base64url'), counter: String(counter) };
  await write(async (db) => {
    if (await db.passkey.findUnique({ where: { credentialId } })) throw new Refusal('conflict', 'Passkeys.inUse');
    await db.passkey.create({ data: { ...key, userId: user.userId, name, origin } });
  });
}

export async function removePasskey(actor: Actor, id: number, proof: Proof): Promise<void> {
  const { userId } = await confirmPerson(actor, proof);
  await removeWayIn(userId, async (db) => {
    const { count } = await db.passkey.deleteMany({ where: { id: safeId(id), userId } });
    if (count === 0) throw new Refusal('not-found', 'Passkeys.noSuch');
  });
}
