// One-time links.
import { read, type Row, write } from '@/lib/database';
import { Refusal } from '@/lib/errors';
import { newSecret, sha256 } from '@/lib/secrets';
import { DAY, fromNow } from '@/lib/time';

const KINDS = {
  setup: { page: '/setup', life: 7 * DAY },
  invitation: { page: '/sign-up', life: 7 * DAY },
  reset: { page: '/reset', life: DAY },
};

export type PassKind = keyof typeof KINDS;

export interface IssuedPass {
  id: number;
  /** The page that it opens, with the secret as `?pass=`. */
  path: string;
  expiresAt: Date;
}

export async function issuePass(kind: PassKind, userId?: number): Promise<IssuedPass> {
  const secret = newSecret('tlp_');
  const data = { hash: sha256(secret), kind, userId, expiresAt: fromNow(KINDS[kind].life) };
  const { id, expiresAt } = await write((db) => db.pass.create({ data }));
  return { id, path: `${KINDS[kind].page}?pass=${secret}`, expiresAt };
}

function findPass(kind: PassKind, secret: string): Promise<Row.Pass | null> {
  return read((db) => db.pass.findFirst({ where: { hash: sha256(secret), kind, expiresAt: { gt: new Date() } } }));
}

export async function isValidPass(kind: PassKind, secret: string | undefined): Promise<boolean> {
  return secret !== undefined && (await findPass(kind, secret)) !== null;
}

/** Uses the pass up. If the write that it is part of fails, the pass still works. */
export function redeemPass(kind: PassKind, secret: string): Promise<Row.Pass> {
  return write(async (db) => {
    const pass = await findPass(kind, secret);
    if (pass && (await db.pass.deleteMany({ where: { id: pass.id } })).count === 1) return pass;
    throw new Refusal('forbidden', 'Accounts.passUsed');
  });
}
