import type { Edit } from '@/core/checklists/edit';
import { safeId } from '@/rules/refs';
import { giveNotice } from '@/core/reminders/notices';
import { invalid } from '@/lib/errors';

/** Checks that the person is a member of the list, and returns their name. */
export async function checkAssignee(edit: Edit, userId: number): Promise<string> {
  const user = await edit.db.user.findFirst({
    where: { id: safeId(userId), memberships: { some: { checklistId: edit.checklist.id } } },
    select: { name: true },
  });
  if (!user) throw invalid('/assignee', 'The assignee must be a member of the list.');
  return user.name;
}

/** The assignee is told, unless they took the item themselves. */
export async function recordAssignment(
  edit: Edit,
  item: { id: number; text: string },
  userId: number | null,
): Promise<void> {
  edit.record('assigned', item, userId === null ? {} : { userName: await checkAssignee(edit, userId) });
  const { actor, now } = edit;
  if (userId === null || actor?.kind !== 'user' || actor.userId === userId) return;
  await giveNotice({ userId, itemId: item.id, kind: 'assigned', at: now, assignedBy: actor.userName });
}
