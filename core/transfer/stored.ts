import { type Actor, reachesBeyondLists } from '@/core/actor';
import type { Checklist } from '@/core/checklists/access';
import { withEveryItem } from '@/core/items/contents';
import { draftOf } from '@/core/items/drafts';
import { wholeActivity } from '@/core/sharing/activity';
import type { DraftChecklist, StoredChecklist, StoredItem } from '@/formats/draft';
import { read } from '@/lib/database';
import type { Due } from '@/lib/dates/types';
import type { Item } from '@/rules/items/item';

// An authorized list as a draft, with all that is stored about it. Call it inside a snapshot.

async function loadCompletions(actor: Actor, checklistId: number): Promise<Map<number, StoredItem['completions']>> {
  const include = { user: { select: { name: true } } };
  const rows = await read((db) =>
    db.completion.findMany({ where: { item: { checklistId } }, include, orderBy: { id: 'asc' } }),
  );
  const byItem = new Map<number, StoredItem['completions']>();
  for (const { itemId, due, createdAt, user } of rows) {
    const completion = {
      due: JSON.parse(due) as Due,
      at: createdAt,
      userName: actor.kind === 'user' ? user?.name : undefined,
    };
    if (!byItem.get(itemId)?.push(completion)) byItem.set(itemId, [completion]);
  }
  return byItem;
}

async function loadNames(items: Item[]): Promise<Map<number | null, string>> {
  const ids = [...new Set(items.flatMap(({ assigneeId, finishedById }) => [assigneeId ?? 0, finishedById ?? 0]))];
  const users = await read((db) => db.user.findMany({ where: { id: { in: ids } }, select: { id: true, name: true } }));
  return new Map(users.map(({ id, name }) => [id, name]));
}

async function loadHistory(actor: Actor, checklistId: number): Promise<Pick<StoredChecklist, 'members' | 'activity'>> {
  const where = { checklistId };
  const members = await read((db) => db.member.findMany({ where, include: { user: { select: { name: true } } } }));
  const activity = await wholeActivity(checklistId);
  return {
    members: reachesBeyondLists(actor) ? members.map(({ user, role }) => ({ userName: user.name, role })) : undefined,
    activity: activity.map(({ action, createdAt, userName, itemId, subject, detail }) => ({
      action,
      at: createdAt,
      userName: userName ?? undefined,
      itemId: itemId ?? undefined,
      subject: subject ?? undefined,
      detail: Object.keys(detail).length > 0 ? JSON.stringify(detail) : undefined,
    })),
  };
}

/** `whole` adds the trash, the members and the activity. */
export async function storedChecklist(actor: Actor, checklist: Checklist, whole: boolean): Promise<DraftChecklist> {
  const { id, templateId, inbox, createdAt, deletedAt, role } = checklist;
  const filled = await withEveryItem(actor, checklist, whole && role !== 'viewer');
  const [completions, names] = [await loadCompletions(actor, id), await loadNames(filled.items)];
  const draft = draftOf(filled, (item) => ({
    id: item.id,
    uid: item.davUid ?? item.uid,
    updatedAt: item.updatedAt,
    deletedAt: item.deletedAt ?? undefined,
    series: item.series ?? undefined,
    completions: completions.get(item.id),
    assignee: names.get(item.assigneeId),
    finishedBy: names.get(item.finishedById),
    // They can name people, as organizers and attendees.
    calendarLines: (actor.kind === 'user' && item.davExtra) || undefined,
  }));
  const own = whole && {
    templateId: templateId ?? undefined,
    inbox: inbox || undefined,
    deletedAt: deletedAt ?? undefined,
  };
  const stored = { id, createdAt, ...(own && { ...own, ...(await loadHistory(actor, id)) }) };
  return { ...draft, stored };
}
