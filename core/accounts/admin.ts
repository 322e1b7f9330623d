import { type Actor, requireAdmin } from '@/core/actor';
import { config, type Provider } from '@/lib/config';
import { read, type Row, snapshot, write } from '@/lib/database';
import { Refusal } from '@/lib/errors';
import { safeId } from '@/rules/refs';
import { type IssuedPass, issuePass } from './passes';
import { noSuchUser, requireAnotherAdmin } from './users';

export type ManagedAccount = Pick<Row.User, 'id' | 'name' | 'admin' | 'disabled' | 'createdAt'>;
export type Invitation = Pick<Row.Pass, 'id' | 'createdAt' | 'expiresAt'>;

const select = { id: true, name: true, admin: true, disabled: true, createdAt: true };

export async function listAccounts(
  actor: Actor,
  { limit = 1000, afterId = 0 } = {},
): Promise<{ accounts: ManagedAccount[]; more: boolean }> {
  requireAdmin(actor);
  const where = { id: { gt: safeId(afterId) } };
  const rows = await read((db) => db.user.findMany({ where, select, orderBy: { id: 'asc' }, take: limit + 1 }));
  return { accounts: rows.slice(0, limit), more: rows.length > limit };
}

export async function getAccount(actor: Actor, id: number): Promise<ManagedAccount> {
  requireAdmin(actor);
  const account = await read((db) => db.user.findUnique({ where: { id: safeId(id) }, select }));
  if (!account) throw noSuchUser();
  return account;
}

/** Disabling ends the account's sessions. Its tokens stop working until it is enabled again. */
export function updateAccount(
  actor: Actor,
  id: number,
  { admin, disabled }: { admin?: boolean; disabled?: boolean },
): Promise<ManagedAccount> {
  return write(async (db) => {
    await getAccount(actor, id);
    if (admin === false || disabled) await requireAnotherAdmin(id);
    if (disabled) await db.session.deleteMany({ where: { userId: id } });
    return db.user.update({ where: { id }, data: { admin, disabled }, select });
  });
}

export async function createResetLink(actor: Actor, userId: number): Promise<IssuedPass> {
  return issuePass('reset', (await getAccount(actor, userId)).id);
}

export async function createInvitation(actor: Actor): Promise<IssuedPass> {
  requireAdmin(actor);
  return issuePass('invitation');
}

/** Those not yet used or expired. */
export async function listInvitations(actor: Actor): Promise<Invitation[]> {
  requireAdmin(actor);
  const where = { kind: 'invitation', expiresAt: { gt: new Date() } };
  return read((db) =>
    db.pass.findMany({ where, select: { id: true, createdAt: true, expiresAt: true }, orderBy: { id: 'asc' } }),
  );
}

export async function revokeInvitation(actor: Actor, id: number): Promise<void> {
  requireAdmin(actor);
  const { count } = await write((db) => db.pass.deleteMany({ where: { id: safeId(id), kind: 'invitation' } }));
  if (count === 0) throw new Refusal('not-found', 'Accounts.noSuchInvitation');
}

export interface InstanceCounts {
  database: Provider;
  users: number;
  checklists: number;
  items: number;
  finishedItems: number;
}

export async function countInstance(actor: Actor): Promise<InstanceCounts> {
  requireAdmin(actor);
  return snapshot(async (db) => {
    const lists = await db.checklist.aggregate({
      where: { deletedAt: null },
      _count: true,
      _sum: { itemCount: true, finishedCount: true },
    });
    return {
      database: config().provider,
      users: await db.user.count(),
      checklists: lists._count,
      items: lists._sum.itemCount ?? 0,
      finishedItems: lists._sum.finishedCount ?? 0,
    };
  });
}
