import type { Actor } from '@/core/actor';
import { toItem } from '@/core/items/rows';
import { inDisplayOrder } from '@/rules/items/tree';
import type { Positioned } from '@/rules/order';
import { type Ref, safeId } from '@/rules/refs';
import { type Prisma, read, type Row, snapshot } from '@/lib/database';
import { select } from '@/lib/database/sql';
import { asMember, getChecklist, visibleChecklist } from './access';
import type { Checklist, ChecklistWithItems } from './checklist';

/** A page of lists ends early once it holds this many items. */
const PAGE_ITEMS = 20_000;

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

/** Whether its items belong in Today and the other views. */
export function isActive({ archived, template }: Checklist): boolean {
  return !archived && !template;
}

/** One query, however many lists. They must be authorized already, and read in the same snapshot. */
export async function withItems(actor: Actor, checklists: Checklist[]): Promise<ChecklistWithItems[]> {
  const filled = new Map(
    checklists.map((checklist): [number, ChecklistWithItems] => [checklist.id, { ...checklist, items: [] }]),
  );
  const rows = await read((db) =>
    db.item.findMany({
      where: { checklistId: { in: [...filled.keys()] }, deletedAt: null },
      omit: { searchText: true },
    }),
  );
  for (const row of rows) filled.get(row.checklistId)?.items.push(toItem(actor, row));
  return [...filled.values()].map((checklist) => ({ ...checklist, items: inDisplayOrder(checklist.items) }));
}

export function getChecklistWithItems(actor: Actor, ref: Ref): Promise<ChecklistWithItems> {
  return snapshot(async () => {
    const checklist = await getChecklist(actor, ref);
    const rows = await select<Row.Item>`
      SELECT * FROM checklistitems WHERE "checklistId" = ${checklist.id} AND "deletedAt" IS NULL`;
    return { ...checklist, items: inDisplayOrder(rows.map((row) => toItem(actor, row))) };
  });
}

export interface ChecklistPage {
  checklists: ChecklistWithItems[];
  next?: Positioned;
}

export function pageOfChecklists(actor: Actor, limit: number, after?: Positioned): Promise<ChecklistPage> {
  return snapshot(async () => {
    const candidates = await listChecklists(actor, { after, take: limit + 1 });
    const page: Checklist[] = [];
    let items = 0;
    for (const checklist of candidates.slice(0, limit)) {
      page.push(checklist);
      items += checklist.itemCount;
      if (items >= PAGE_ITEMS) break;
    }
    const last = page.at(-1);
    const next = last && page.length < candidates.length ? { id: last.id, position: last.position } : undefined;
    return { checklists: await withItems(actor, page), next };
  });
}
