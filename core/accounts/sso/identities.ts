// Which account a visitor from the provider is. Only the issuer and the subject decide that.
import type { UserInfoResponse } from 'openid-client';
import { confirmPerson, type Proof } from '@/core/accounts/confirm';
import { needsSetUp } from '@/core/accounts/registration';
import { removeWayIn } from '@/core/accounts/ways-in';
import type { Actor } from '@/core/actor';
import { findUserByName, nameKey, userName } from '@/core/user-names';
import { read, type Row, write } from '@/lib/database';
import { Refusal } from '@/lib/errors';
import { msg } from '@/lib/messages';
import { ssoSettings, type Visitor } from './provider';

async function holderOf(subject: string): Promise<Row.User | null> {
  const where = { issuer_subject: { issuer: ssoSettings().issuer, subject } };
  return (await read((db) => db.identity.findUnique({ where, select: { user: true } })))?.user ?? null;
}

function nameFrom({ preferred_username, nickname, name }: UserInfoResponse): string | undefined {
  return [preferred_username, nickname, name]
    .filter((claim) => typeof claim === 'string')
    .map((claim) =>
      claim
        .trim()
        .replace(/\s+/g, '.')
        .replace(/[^\p{L}\p{M}\p{N}._@+-]/gu, ''),
    )
    .find((candidate) => userName.safeParse(candidate).success);
}

async function newAccount({ subject, profile }: Visitor): Promise<Row.User> {
  const { issuer, name: provider, signUp } = ssoSettings();
  if (!signUp || (await needsSetUp())) {
    throw new Refusal('forbidden', 'Sso.notConnected');
  }
  const name = nameFrom(await profile());
  if (!name) throw new Refusal('invalid', msg('Sso.noUsableName', { provider }));
  return write(async (db) => {
    if (await findUserByName(name)) {
      throw new Refusal('conflict', msg('Sso.nameTaken', { name }));
    }
    return db.user.create({ data: { name, nameKey: nameKey(name), identities: { create: { issuer, subject } } } });
  });
}

export async function accountFor(visitor: Visitor): Promise<Row.User> {
  const user = (await holderOf(visitor.subject)) ?? (await newAccount(visitor));
  if (user.disabled) throw new Refusal('forbidden', 'Accounts.disabled');
  return user;
}

export function connect(userId: number, { subject }: Visitor): Promise<void> {
  const { issuer } = ssoSettings();
  return write(async (db) => {
    const holder = await holderOf(subject);
    if (holder && holder.id !== userId) throw new Refusal('conflict', 'Sso.connectedElsewhere');
    await db.identity.deleteMany({ where: { userId, issuer } });
    await db.identity.create({ data: { userId, issuer, subject } });
  });
}

export async function disconnectSso(actor: Actor, proof: Proof): Promise<void> {
  const { userId } = await confirmPerson(actor, proof);
  await removeWayIn(userId, (db) => db.identity.deleteMany({ where: { userId } }));
}
