import { z } from 'zod';
import { requireBeyondLists } from '@/core/actor';
import { addMember, changeRole, listMembers, type Member, removeMember } from '@/core/sharing/members';
import { memberCodec, memberPatchCodec, newMemberCodec } from '@/protocols/rest/codecs/sharing';
import { type Call, endpoint, type Resource } from '@/protocols/rest/resource';
import { found, idOf, refOf, requireUnchanged } from './states';

async function memberAt(call: Call): Promise<Member> {
  const all = await listMembers(call.actor, refOf(call));
  return found(
    all.find(({ userId }) => userId === idOf(call, 'userId')),
    'Sharing.noSuchMember',
  );
}

export const members: Resource = {
  path: '/api/checklists/{id}/members',
  guard: requireBeyondLists,
  GET: endpoint({
    summary: 'Lists the members of a checklist',
    returns: z.array(memberCodec),
    handle: async (call) => ({ value: await listMembers(call.actor, refOf(call)) }),
  }),
  POST: endpoint({
    summary: 'Shares a checklist with an account',
    body: newMemberCodec,
    returns: memberCodec,
    creates: 'always',
    async handle(call) {
      const value = await addMember(call.actor, refOf(call), call.body);
      return { value, created: `/api/checklists/${refOf(call)}/members/${value.userId}` };
    },
  }),
};

export const member: Resource = {
  path: '/api/checklists/{id}/members/{userId}',
  guard: requireBeyondLists,
  GET: endpoint({
    summary: 'Reads a member',
    returns: memberCodec,
    handle: async (call) => ({ value: await memberAt(call) }),
  }),
  PATCH: endpoint({
    summary: 'Changes a member’s role',
    description: 'A list always keeps an owner. To hand it over, make someone else an owner and then step down.',
    body: memberPatchCodec,
    returns: memberCodec,
    async handle(call) {
      const { role, ...who } = await memberAt(call);
      requireUnchanged(call.body, who);
      const wanted = call.body.role;
      return { value: wanted ? await changeRole(call.actor, refOf(call), who.userId, wanted) : { ...who, role } };
    },
  }),
  DELETE: endpoint({
    summary: 'Removes a member, or leaves the checklist',
    handle: (call) => removeMember(call.actor, refOf(call), idOf(call, 'userId')),
  }),
};
