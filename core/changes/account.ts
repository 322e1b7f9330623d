import { type Actor, requireAccount } from '@/core/actor';
import { type Reader, type Row, snapshot } from '@/lib/database';
import { Refusal } from '@/lib/errors';
import { ACCOUNT_COLLECTIONS, type AccountCollection } from '@/rules/collections';

interface Contents {
  /** Lists in the trash keep their places. */
  order: Pick<Row.Member, 'checklistId' | 'position'>[];
  preferences: { timeZone?: string; locale?: string };
}

const COLLECTIONS: { [Name in AccountCollection]: (user: Row.User, db: Reader) => Promise<Contents[Name]> } = {
  order: ({ id }, db) =>
    db.member.findMany({
      where: { userId: id },
      select: { checklistId: true, position: true },
      orderBy: [{ position: 'asc' }, { checklistId: 'asc' }],
    }),
  preferences: async ({ timeZone, locale }) => ({ timeZone: timeZone ?? undefined, locale: locale ?? undefined }),
};

export type AccountChanges = { version: number } & Partial<Contents>;

/** Each collection that has changed after version `since`, whole. From 0, or a version that is not known, all of them. */
export function accountChangesSince(actor: Actor, since: number): Promise<AccountChanges> {
  const { userId } = requireAccount(actor, 'read');
  return snapshot(async (db) => {
    const user = await db.user.findUnique({ where: { id: userId }, include: { collections: true } });
    if (!user) throw new Refusal('not-found', 'Accounts.noSuchUser');
    const afresh = since < user.prunedVersion || since > user.version;
    const changes: AccountChanges = { version: user.version };
    for (const name of ACCOUNT_COLLECTIONS) {
      if (afresh || user.collections.some(({ collection, version }) => collection === name && version > since)) {
        Object.assign(changes, { [name]: await COLLECTIONS[name](user, db) });
      }
    }
    return changes;
  });
}
