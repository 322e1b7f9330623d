import { z } from 'zod';
import { raiseAccountVersion } from '@/core/account-version';
import { type Actor, requireAccount, requireBeyondLists, type UserActor } from '@/core/actor';
import * as values from '@/core/values';
import { because } from '@/core/values';
import { write } from '@/lib/database';
import { canonicalZone } from '@/lib/dates/due';
import { confirmPerson, type Proof } from './confirm';
import { redeemPass } from './passes';
import { hashPassword, password } from './passwords';
import { signOutEverywhere } from './sessions';

function isLocale(tag: string): boolean {
  try {
    return tag.length <= 35 && Intl.getCanonicalLocales(tag).length === 1;
  } catch {
    return false;
  }
}

export const locale = z.string().refine(isLocale, because('Accounts.badLocale'));

export type Profile = Partial<Pick<UserActor, 'timeZone' | 'locale'>>;

/** Returns the actor as they now are. */
export async function updateProfile(actor: Actor, changes: Profile): Promise<UserActor> {
  const user = requireAccount(requireBeyondLists(actor), 'write');
  values.check({ timeZone: [values.timeZone, changes.timeZone], locale: [locale, changes.locale] });
  const data = { timeZone: changes.timeZone && canonicalZone(changes.timeZone), locale: changes.locale };
  const row = await write(async (db) => {
    const where = { id: user.userId };
    const before = await db.user.findUniqueOrThrow({ where });
    const { timeZone = before.timeZone, locale = before.locale } = data;
    if (timeZone === before.timeZone && locale === before.locale) return before;
    await raiseAccountVersion([user.userId], 'preferences');
    return db.user.update({ where, data });
  });
  return { ...user, timeZone: row.timeZone, locale: row.locale };
}

/** Sets the password of the account that `whose` gives, and ends its sessions (but for one) and reset links. */
export async function setPassword(
  next: string,
  whose: () => Promise<number> | number,
  keepSessionId?: number,
): Promise<number> {
  values.check({ password: [password, next] });
  const passwordHash = await hashPassword(next);
  return write(async (db) => {
    const userId = await whose();
    await db.user.update({ where: { id: userId }, data: { passwordHash } });
    await signOutEverywhere(userId, keepSessionId);
    await db.pass.deleteMany({ where: { userId } });
    return userId;
  });
}

export async function changePassword(actor: Actor, next: string, proof: Proof): Promise<void> {
  const { userId, credentialId } = await confirmPerson(actor, proof);
  await setPassword(next, () => userId, credentialId);
}

/** Starts no session: the person then signs in as usual, with their second factor if they have one. */
export async function resetPassword(pass: string, next: string): Promise<void> {
  await setPassword(next, async () => (await redeemPass('reset', pass)).userId ?? 0);
}
