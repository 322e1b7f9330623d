import { type Actor, reachesBeyondLists, requireUser } from '@/core/actor';
import { type Checklist, getChecklist } from '@/core/checklists/access';
import { addMembership } from '@/core/checklists/membership';
import { listChecklists } from '@/core/checklists/queries';
import { getChecklistWithItems } from '@/core/items/contents';
import { draftOf } from '@/core/items/drafts';
import type { DraftItem } from '@/formats/draft';
import { read, write } from '@/lib/database';
import { LIMITS } from '@/lib/limits';
import { t } from '@/lib/messages';
import type { Ref } from '@/rules/refs';
import { createChecklist } from './perform';

function unticked(items: DraftItem[]): DraftItem[] {
  return items.map(({ finishedAt, createdAt, children, ...item }) => ({
    ...item,
    finished: false,
    children: unticked(children),
  }));
}

/** What `name` makes of a title, which is cut short to leave room for the rest. */
function titleFrom(title: string, name: (title: string) => string): string {
  return name([...title].slice(0, LIMITS.titleLength - name('').length).join(''));
}

/** A private copy. A duplicate keeps its ticks; a template starts unticked. */
export function copyChecklist(actor: Actor, ref: Ref, as: 'duplicate' | 'template'): Promise<Checklist> {
  return write(async () => {
    const draft = { ...draftOf(await getChecklistWithItems(actor, ref)), archived: false };
    return as === 'template'
      ? createChecklist(actor, { ...draft, template: true, items: unticked(draft.items) })
      : createChecklist(actor, { ...draft, title: titleFrom(draft.title, (title) => t('Lists.copyTitle', { title })) });
  });
}

/**
 * An unticked copy of a template, which the actor owns. If they may edit the template, its other members join the run in
 * the roles that they have there, so that a team sees its runs. A token for lists makes no members, here either.
 */
export function startRun(actor: Actor, ref: Ref, title?: string): Promise<Checklist> {
  return write(async (db) => {
    const template = await getChecklistWithItems(actor, ref);
    const number = (await db.checklist.count({ where: { templateId: template.id } })) + 1;
    const { archived, template: _, ...draft } = draftOf(template);
    const run = await createChecklist(actor, {
      ...draft,
      title: title ?? titleFrom(template.title, (title) => t('Lists.runTitle', { title, number })),
      templateId: template.id,
      items: unticked(draft.items),
    });
    if (template.role === 'viewer' || !reachesBeyondLists(actor)) return run;
    const others = await db.member.findMany({
      where: { checklistId: template.id, userId: { not: requireUser(actor).userId } },
    });
    for (const { userId, role } of others) await addMembership(run.id, userId, role as Checklist['role']);
    return run;
  });
}

/** The runs of a template that the actor can see, newest first. */
export async function listRuns(actor: Actor, ref: Ref): Promise<Checklist[]> {
  const { id } = await getChecklist(requireUser(actor), ref);
  return (await listChecklists(actor, { where: { templateId: id } })).sort((a, b) => b.id - a.id);
}

export interface Tick {
  itemId: number;
  text: string;
  finishedAt: Date | null;
  userName: string | null;
}

/** Who ticked what in a list, and when, earliest first. */
export async function listTicks(actor: Actor, ref: Ref): Promise<Tick[]> {
  const { id } = await getChecklist(requireUser(actor), ref);
  const rows = await read((db) =>
    db.item.findMany({
      where: { checklistId: id, finished: true, deletedAt: null },
      select: { id: true, text: true, finishedAt: true, finishedBy: { select: { name: true } } },
      orderBy: [{ finishedAt: { sort: 'asc', nulls: 'first' } }, { id: 'asc' }],
    }),
  );
  return rows.map(({ id, text, finishedAt, finishedBy }) => ({
    itemId: id,
    text,
    finishedAt,
    userName: finishedBy?.name ?? null,
  }));
}
