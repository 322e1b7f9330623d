import { type Actor, requireAccount, requireBeyondLists } from '@/core/actor';
import { findUserByName, nameKey, userName } from '@/core/user-names';
import { check } from '@/core/values';
import { ownServer } from '@/lib/caller';
import { config } from '@/lib/config';
import { lock, read, write } from '@/lib/database';
import { invalid, isRefusal, Refusal } from '@/lib/errors';
import { t } from '@/lib/messages';
import { redeemPass } from './passes';
import { hashPassword, password } from './passwords';
import { toUser, type User } from './users';

export interface NewUser {
  name: string;
  password: string;
}

/** `allow` runs in the same write, and throws if the account may not be made. */
export async function insertUser(input: NewUser, admin: boolean, allow?: () => Promise<unknown>): Promise<User> {
  const name = input.name.trim();
  check({ name: [userName, name], password: [password, input.password] });
  const passwordHash = await hashPassword(input.password);
  return write(async (db) => {
    await allow?.();
    if (await findUserByName(name)) {
      throw invalid('/name', 'Accounts.nameTaken', 'conflict');
    }
    return toUser(await db.user.create({ data: { name, nameKey: nameKey(name), passwordHash, admin } }));
  });
}

export async function needsSetUp(): Promise<boolean> {
  return (await read((db) => db.user.findFirst({ select: { id: true } }))) === null;
}

/** Whether others could reach the set-up page: by the network, or through a proxy that the settings speak of. */
export function setUpNeedsPass(): boolean {
  const { host, publicUrl, trustProxy } = config();
  return (
    !ownServer.running || !/^(localhost|127(\.\d+){3}|::1)$/.test(host) || publicUrl !== undefined || trustProxy > 0
  );
}

async function requireNoAccount(): Promise<void> {
  await lock('first account');
  if (!(await needsSetUp())) throw new Refusal('conflict', 'Accounts.setUpAlready');
}

/** Makes the first account, an admin. */
export function setUp(input: NewUser, pass?: string): Promise<User> {
  return insertUser(input, true, async () => {
    await requireNoAccount();
    if (setUpNeedsPass()) await redeemPass('setup', pass ?? '');
  });
}

/** Makes the admin that the settings name, if there is no account yet. */
export async function setUpFromSettings(): Promise<void> {
  const { firstAdmin } = config();
  if (!firstAdmin || !(await needsSetUp())) return;
  try {
    await insertUser(firstAdmin, true, requireNoAccount);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    // A conflict means that another instance went first.
    if (error.code === 'conflict') return;
    const faults = error.faults.map(
      ({ pointer, detail }) => `${pointer === '/name' ? 'ADMIN_USER' : 'ADMIN_PASSWORD'}: ${t(detail)}`,
    );
    throw new Error(faults.join(' '), { cause: error });
  }
}

/** With an invitation, or without one when sign-up is open. */
export async function signUp(input: NewUser, pass?: string): Promise<User> {
  if (config().signUp !== 'open' && !pass) throw new Refusal('forbidden', 'Accounts.needsInvitation');
  return insertUser(input, false, async () => {
    if (await needsSetUp()) throw new Refusal('conflict', 'Accounts.notSetUp');
    if (pass && config().signUp !== 'open') await redeemPass('invitation', pass);
  });
}

/** By an admin, or by anyone when sign-up is open. */
export async function createUser(actor: Actor | undefined, input: NewUser): Promise<User> {
  const byAdmin = actor && requireAccount(requireBeyondLists(actor), 'write').admin;
  return byAdmin ? insertUser(input, false) : signUp(input);
}
