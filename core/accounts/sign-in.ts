import type { UserActor } from '@/core/actor';
import { findUserByName } from '@/core/user-names';
import { type Row, write } from '@/lib/database';
import { Refusal } from '@/lib/errors';
import { newSecret } from '@/lib/secrets';
import { issueChallenge } from './challenges';
import { isKnownMatch, matchKey, verifyPassword } from './passwords';
import { type Device, startSession } from './sessions';
import { guessesFrom, requireNotThrottled, type Guesses, throttled } from './throttle';
import { actorFor } from './user-actor';

/** A session's secret or, for an account with a second factor, the secret that `signInWithCode` takes. */
export type Admission = { session: string } | { awaitingCode: string };

/** Every door's password check, so that all share one count of failures. Gives the account if the password is its own. */
export async function checkPassword(
  user: Row.User | null,
  password: string,
  tally: Guesses,
): Promise<Row.User | undefined> {
  const enabled = user && !user.disabled ? user : undefined;
  if (enabled && isKnownMatch(password, enabled.passwordHash)) {
    await requireNotThrottled(tally);
    return enabled;
  }
  const hash = enabled?.passwordHash;
  const compare = async (): Promise<Row.User | undefined> =>
    (await verifyPassword(password, hash)) ? enabled : undefined;
  // Marked, so that a phone that keeps sending an old password does not use up its owner's tries.
  return throttled(tally, compare, matchKey(password, hash ?? ''));
}

/** For HTTP Basic, which has no place for a code. */
export async function actorForPassword(
  name: string,
  password: string,
  address: string,
): Promise<UserActor | undefined> {
  const user = await findUserByName(name);
  if (user?.totpSecret) {
    // The password is not even compared, and repeats count, so neither the answer, its timing nor the count can confirm
    // it. The count is a separate one, so that a calendar app that keeps sending it does not lock its owner out.
    await throttled(guessesFrom(name, `${address} basic`), () => verifyPassword(password, null).then(() => undefined));
    return undefined;
  }
  const checked = await checkPassword(user, password, guessesFrom(name, address));
  return checked && actorFor(checked, { via: 'password' });
}

/** What follows a password or single sign-on: a session, unless a code is still needed. */
export function admit({ id, passwordHash, totpSecret }: Row.User, device: Device): Promise<Admission> {
  return write(async (db) => {
    // Locks the row as it was checked, so that no sign-in slips past a change that ends the account's sessions.
    const where = { id, passwordHash, totpSecret, disabled: false };
    if ((await db.user.updateMany({ where, data: { disabled: false } })).count === 0) {
      throw new Refusal('unauthenticated', 'Accounts.justChanged');
    }
    if (!totpSecret) return { session: await startSession(id, device) };
    const awaitingCode = newSecret();
    await issueChallenge('code', awaitingCode, { userId: id, detail: null });
    return { awaitingCode };
  });
}

export async function signIn(name: string, password: string, device: Device): Promise<Admission> {
  const user = await checkPassword(await findUserByName(name), password, guessesFrom(name, device.address));
  if (!user) throw new Refusal('unauthenticated', 'Accounts.noMatch');
  return admit(user, device);
}
