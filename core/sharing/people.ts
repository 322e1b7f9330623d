import { type Actor, reachesBeyondLists } from '@/core/actor';
import { select } from '@/lib/database/sql';
import type { Member } from './members';

type Person = Omit<Member, 'role'>;

/** The members of each list that the actor shares, the actor first. A link or a token for lists learns of none. */
export async function peopleByChecklist(actor: Actor): Promise<Map<number, Person[]>> {
  const people = new Map<number, Person[]>();
  if (actor.kind === 'link' || !reachesBeyondLists(actor)) return people;
  const { userId, userName, onlyChecklistId } = actor;
  const others = await select<Person & { checklistId: number }>`
    SELECT m."checklistId", m."userId", u.name AS "userName"
    FROM members own JOIN members m ON m."checklistId" = own."checklistId" JOIN users u ON u.id = m."userId"
    WHERE own."userId" = ${userId} AND m."userId" <> ${userId} ORDER BY m."createdAt", m."userId"`;
  for (const { checklistId, ...other } of others) {
    if (onlyChecklistId !== null && checklistId !== onlyChecklistId) continue;
    const known = people.get(checklistId) ?? [{ userId, userName }];
    people.set(checklistId, [...known, other]);
  }
  return people;
}
