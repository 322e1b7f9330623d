import { type Actor, requirePerson } from '@/core/actor';
import { config } from '@/lib/config';
import { lock, read, type Row, write, type Writer } from '@/lib/database';
import { Refusal } from '@/lib/errors';

/** How an account can sign in. It holds nothing secret. */
export interface WaysIn {
  password: boolean;
  authenticator: boolean;
  recoveryCodes: number;
  passkeys: Pick<Row.Passkey, 'id' | 'name' | 'origin' | 'createdAt' | 'lastUsedAt'>[];
  /** Whether it is connected to the provider that the settings name. */
  sso: boolean;
}

export async function readWaysIn(userId: number): Promise<WaysIn> {
  const include = {
    passkeys: {
      select: { id: true, name: true, origin: true, createdAt: true, lastUsedAt: true },
      orderBy: { id: 'asc' },
    },
    _count: { select: { recoveryCodes: true, identities: { where: { issuer: config().sso?.issuer ?? '' } } } },
  } as const;
  const user = await read((db) => db.user.findUniqueOrThrow({ where: { id: userId }, include }));
  return {
    password: user.passwordHash !== null,
    authenticator: user.totpSecret !== null,
    recoveryCodes: user._count.recoveryCodes,
    passkeys: user.passkeys,
    sso: user._count.identities > 0,
  };
}

export async function waysIn(actor: Actor): Promise<WaysIn> {
  return readWaysIn(requirePerson(actor).userId);
}

/** Runs a removal, unless it would lock the account out. */
export function removeWayIn(userId: number, remove: (db: Writer) => Promise<unknown>): Promise<void> {
  return write(async (db) => {
    await lock(`ways in ${userId}`);
    await remove(db);
    const { password, passkeys, sso } = await readWaysIn(userId);
    if (password || sso || passkeys.length > 0) return;
    throw new Refusal('conflict', 'Accounts.onlyWayIn');
  });
}
