import { getAccount } from '@/core/accounts/admin';
import { confirmPerson, type Proof } from '@/core/accounts/confirm';
import { signOutEverywhere } from '@/core/accounts/sessions';
import { readWaysIn, type WaysIn } from '@/core/accounts/ways-in';
import type { Actor } from '@/core/actor';
import { write } from '@/lib/database';
import { Refusal } from '@/lib/errors';

export function dropAuthenticator(userId: number): Promise<void> {
  return write(async (db) => {
    await db.user.update({ where: { id: userId }, data: { totpSecret: null, totpStep: null } });
    await db.recoveryCode.deleteMany({ where: { userId } });
  });
}

/** For a lost device, which may hold the authenticator, passkeys and sessions alike. The caller has authorized it. */
export function clearSecondFactors(userId: number): Promise<void> {
  return write(async (db) => {
    await dropAuthenticator(userId);
    await db.passkey.deleteMany({ where: { userId } });
    await signOutEverywhere(userId);
  });
}

/** For an admin. */
export async function waysInOf(actor: Actor, userId: number): Promise<WaysIn> {
  return readWaysIn((await getAccount(actor, userId)).id);
}

/** By an admin, for someone else. */
export async function resetSecondFactors(actor: Actor, userId: number, proof: Proof): Promise<void> {
  const { id } = await getAccount(actor, userId);
  const admin = await confirmPerson(actor, proof);
  if (id === admin.userId) throw new Refusal('forbidden', 'Accounts.ownFactors');
  await clearSecondFactors(id);
}
