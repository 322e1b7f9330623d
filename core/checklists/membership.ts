import { generateKeyBetween } from 'fractional-indexing';
import { raiseAccountVersion } from '@/core/account-version';
import { lock, read, type Row, write } from '@/lib/database';
import { Refusal } from '@/lib/errors';
import { LIMITS } from '@/lib/limits';
import { msg } from '@/lib/messages';
import type { Role } from '@/rules/roles';

export async function requireRoomToOwn(userId: number): Promise<void> {
  await lock(`lists of ${userId}`);
  const owned = await read((db) =>
    db.member.count({ where: { userId, role: 'owner', checklist: { deletedAt: null } } }),
  );
  if (owned >= LIMITS.listsOwned) {
    throw new Refusal('invalid', msg('Lists.tooMany', { max: LIMITS.listsOwned }));
  }
}

/** Puts the list last among that person's lists. `version` is the list's, which is 1 while it is being made. */
export function addMembership(checklistId: number, userId: number, role: Role, version = 1): Promise<Row.Member> {
  return write(async (db) => {
    if (role === 'owner') await requireRoomToOwn(userId);
    await raiseAccountVersion([userId], 'order');
    const last = await db.member.findFirst({ where: { userId }, orderBy: { position: 'desc' } });
    const position = generateKeyBetween(last?.position ?? null, null);
    return db.member.create({ data: { checklistId, userId, role, position, version } });
  });
}
