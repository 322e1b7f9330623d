// For whoever can run commands on the server. They can read the database anyway, so nothing here asks for a password.
import { setPassword } from '@/core/accounts/profile';
import { insertUser, needsSetUp, type NewUser } from '@/core/accounts/registration';
import { clearSecondFactors } from '@/core/accounts/second-factor/clear';
import { actorFor } from '@/core/accounts/user-actor';
import { removeUser } from '@/core/accounts/users';
import type { UserActor } from '@/core/actor';
import { findUserByName } from '@/core/user-names';
import { read, type Row } from '@/lib/database';

export type AccountLine = Pick<Row.User, 'id' | 'name' | 'admin' | 'disabled' | 'createdAt'>;

export function allAccounts(): Promise<AccountLine[]> {
  const select = { id: true, name: true, admin: true, disabled: true, createdAt: true };
  return read((db) => db.user.findMany({ select, orderBy: { id: 'asc' } }));
}

export async function accountNamed(name: string): Promise<Row.User> {
  const user = await findUserByName(name);
  if (!user) throw new Error(`There is no account named ${JSON.stringify(name)}.`);
  return user;
}

async function onlyAccount(): Promise<Row.User> {
  const [first, second] = await read((db) => db.user.findMany({ take: 2 }));
  if (!first) throw new Error('There is no account yet. Make one with "ticklist user add NAME".');
  if (second) throw new Error('There is more than one account. Say which with --user NAME.');
  return first;
}

function asConsole(user: Row.User): UserActor {
  const actor = actorFor(user, { via: 'console' });
  if (!actor) throw new Error(`The account ${user.name} is disabled.`);
  return actor;
}

/** The name may be left out while there is only one account. */
export async function consoleActor(name?: string): Promise<UserActor> {
  return asConsole(await (name === undefined ? onlyAccount() : accountNamed(name)));
}

/** The first account is always an admin. */
export async function addAccount(input: NewUser, wantsAdmin: boolean): Promise<{ name: string; admin: boolean }> {
  const admin = wantsAdmin || (await needsSetUp());
  return { name: (await insertUser(input, admin)).name, admin };
}

export async function replacePassword({ id }: Row.User, password: string, clearFactors: boolean): Promise<void> {
  await setPassword(password, async () => {
    if (clearFactors) await clearSecondFactors(id);
    return id;
  });
}

export function removeAccount(user: Row.User): Promise<void> {
  return removeUser(asConsole({ ...user, disabled: false }), user);
}
