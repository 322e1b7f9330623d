// An account's own collections sync under its version, as a list's do under the list's.
import { write } from '@/lib/database';
import { announce } from '@/lib/database/versions';
import type { AccountCollection } from '@/rules/collections';

/**
 * Call it in every write that changes such a collection, before reading what it holds: it also locks the accounts, which
 * makes version order equal commit order.
 */
export function raiseAccountVersion(userIds: number[], collection: AccountCollection): Promise<void> {
  return write(async (db) => {
    const raised = await db.user.updateManyAndReturn({
      where: { id: { in: userIds } },
      data: { version: { increment: 1 } },
      select: { id: true, version: true },
    });
    for (const { id: userId, version } of raised) {
      await db.accountChange.upsert({
        where: { userId_collection: { userId, collection } },
        create: { userId, collection, version },
        update: { version },
      });
      announce({ userId, version });
    }
  });
}
