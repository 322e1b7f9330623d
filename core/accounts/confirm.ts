import { type Actor, requirePerson, type UserActor } from '@/core/actor';
import { read, type Row } from '@/lib/database';
import { invalid, Refusal } from '@/lib/errors';
import { fromNow, MINUTE } from '@/lib/time';
import { checkPassword } from './sign-in';
import { guessesFrom } from './throttle';

/** How long signing in stands in for the password of an account that has none. */
const FRESH = 10 * MINUTE;

/** What someone must do to show that it is still them. */
export type Confirmation = 'password' | 'sign in again' | 'nothing';

/** What they gave, and where from. */
export interface Proof {
  currentPassword: string;
  address: string;
}

export function accountOf({ userId }: UserActor): Promise<Row.User> {
  return read((db) => db.user.findUniqueOrThrow({ where: { id: userId } }));
}

export async function confirmationFor(actor: Actor): Promise<Confirmation> {
  const user = requirePerson(actor);
  if ((await accountOf(user)).passwordHash) return 'password';
  const where = { id: user.credentialId ?? 0, userId: user.userId, createdAt: { gt: fromNow(-FRESH) } };
  return (await read((db) => db.session.count({ where }))) > 0 ? 'nothing' : 'sign in again';
}

/** For a change that a borrowed browser must not be enough for. Call it outside a write, which would undo the count. */
export async function confirmPerson(actor: Actor, { currentPassword, address }: Proof): Promise<UserActor> {
  const user = requirePerson(actor);
  const needed = await confirmationFor(user);
  if (needed === 'nothing') return user;
  if (needed === 'sign in again') throw new Refusal('forbidden', 'Accounts.signInAgain');
  if (await checkPassword(await accountOf(user), currentPassword, guessesFrom(user.userName, address))) return user;
  throw invalid('/currentPassword', 'Accounts.wrongPassword');
}
