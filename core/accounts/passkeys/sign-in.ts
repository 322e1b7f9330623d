import type { AuthenticationResponseJSON, PublicKeyCredentialRequestOptionsJSON } from '@simplewebauthn/server';
import { z } from 'zod';
import { issueChallenge, takeChallenge } from '@/core/accounts/challenges';
import { type Device, startSession } from '@/core/accounts/sessions';
import { config } from '@/lib/config';
import { read, write } from '@/lib/database';
import { Refusal } from '@/lib/errors';
import { notAccepted, orNotAccepted, relyingParty, webAuthn } from './webauthn';

const credentialIdShape = z.base64url().max(1400);

/** It names no account, so it tells a stranger nothing: the device offers the passkeys that it has for this host. */
export async function beginPasskeySignIn(origin: string): Promise<PublicKeyCredentialRequestOptionsJSON> {
  const { generateAuthenticationOptions } = await webAuthn();
  const options = await generateAuthenticationOptions({ rpID: relyingParty(origin), userVerification: 'required' });
  await issueChallenge('passkey', options.challenge, { userId: null, detail: null });
  return options;
}

/** Returns the new session's secret. No code follows: the device and its PIN or fingerprint are two factors already. */
export async function signInWithPasskey(answer: string, device: Device): Promise<string> {
  const response = await orNotAccepted(() => JSON.parse(answer) as AuthenticationResponseJSON);
  const credentialId = await orNotAccepted(() => credentialIdShape.parse(response.id));
  const passkey = await read((db) => db.passkey.findFirst({ where: { credentialId, user: { disabled: false } } }));
  if (!passkey) throw new Refusal('unauthenticated', 'Passkeys.unknown');

  const { verifyAuthenticationResponse } = await webAuthn();
  const { verified, authenticationInfo } = await orNotAccepted(() =>
    verifyAuthenticationResponse({
      response,
      expectedChallenge: async (challenge) => (await takeChallenge('passkey', challenge)) !== undefined,
      // Never the request's own origin, which a look-alike site that relays the answer could choose.
      expectedOrigin: [passkey.origin, config().publicUrl ?? passkey.origin],
      expectedRPID: relyingParty(passkey.origin),
      credential: {
        id: credentialId,
        publicKey: new Uint8Array(Buffer.from(passkey.publicKey, 'base64url')),
        counter: Number(passkey.counter),
      },
      requireUserVerification: true,
    }),
  );
  if (!verified) throw notAccepted();
  return write(async (db) => {
    const data = { counter: String(authenticationInfo.newCounter), lastUsedAt: new Date() };
    const { count } = await db.passkey.updateMany({ where: { id: passkey.id, counter: passkey.counter }, data });
    if (count === 0) throw notAccepted();
    return startSession(passkey.userId, device);
  });
}
