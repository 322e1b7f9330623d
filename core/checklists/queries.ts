import { type Actor, requireAccount } from '@/core/actor';
import { type Prisma, read, type Row } from '@/lib/database';
import { select } from '@/lib/database/sql';
import type { Positioned } from '@/rules/order';
import { safeId } from '@/rules/refs';
import { asMember, type Checklist, visibleChecklist } from './access';

interface Selection {
  where?: Prisma.ChecklistWhereInput;
  after?: Positioned;
  take?: number;
}

/** The lists that the actor can see, in their own order. By default, all that are not in the trash. */
export async function listChecklists(actor: Actor, { where, after, take }: Selection = {}): Promise<Checklist[]> {
  if (actor.kind === 'link') {
    const checklist = await visibleChecklist(actor, actor.onlyChecklistId);
    return checklist && !checklist.deletedAt && !after ? [checklist] : [];
  }
  if (!where && !after && take === undefined && actor.onlyChecklistId === null) {
    // Every page asks for this.
    const rows = await select<Row.Checklist & Pick<Row.Member, 'role' | 'position'>>`
      SELECT m.role, m.position, c.* FROM members m JOIN checklists c ON c.id = m."checklistId"
      WHERE m."userId" = ${actor.userId} AND c."deletedAt" IS NULL ORDER BY m.position, c.id`;
    return rows.map((row) => asMember(actor, row, row));
  }
  const members = await read((db) =>
    db.member.findMany({
      where: {
        userId: actor.userId,
        checklistId: actor.onlyChecklistId ?? undefined,
        checklist: { deletedAt: null, ...where },
        OR: after && [
          { position: { gt: after.position } },
          { position: after.position, checklistId: { gt: safeId(after.id) } },
        ],
      },
      orderBy: [{ position: 'asc' }, { checklistId: 'asc' }],
      include: { checklist: true },
      take,
    }),
  );
  return members.map((member) => asMember(actor, member, member.checklist));
}

/** The id of the actor's Inbox, if it has come into being and is not in the trash. */
export async function findInbox(actor: Actor): Promise<number | undefined> {
  const { userId } = requireAccount(actor, 'read');
  // Not the actor's own copy: an earlier operation of the same batch may have made the Inbox.
  const user = await read((db) => db.user.findUnique({ where: { id: userId }, select: { inboxId: true } }));
  const inbox = user?.inboxId ? await visibleChecklist(actor, user.inboxId) : undefined;
  return inbox && !inbox.deletedAt ? inbox.id : undefined;
}
