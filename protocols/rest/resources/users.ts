import { z } from 'zod';
import { createUser } from '@/core/accounts/registration';
import { deleteUser, getUser, listUsers } from '@/core/accounts/users';
import { requireAccount, requireBeyondLists } from '@/core/actor';
import { config } from '@/lib/config';
import { Refusal } from '@/lib/errors';
import { newUserCodec, userCodec } from '@/protocols/rest/codecs/accounts';
import { afterId, idCursor, paging } from '@/protocols/rest/codecs/common';
import { strict } from '@/protocols/rest/codecs/strict';
import { endpoint, type Resource } from '@/protocols/rest/resource';
import { idOf } from './states';

const signUpIsOpen = (): boolean => config().signUp === 'open';

export const users: Resource = {
  path: '/api/users',
  GET: endpoint({
    summary: 'Lists the people you share with, or everyone for an admin',
    query: strict(paging),
    returns: z.array(userCodec),
    async handle({ actor, query }) {
      const { users, more } = await listUsers(actor, { limit: query.limit, afterId: afterId(query.cursor) });
      return { value: users, next: idCursor(users, more) };
    },
  }),
  POST: endpoint({
    summary: 'Creates an account',
    description: 'For an admin, or for anyone when sign-up is open.',
    open: signUpIsOpen,
    guard(actor) {
      if (requireAccount(requireBeyondLists(actor), 'write').admin || signUpIsOpen()) return;
      throw new Refusal('forbidden', 'Accounts.signUpClosed');
    },
    body: newUserCodec,
    returns: userCodec,
    creates: 'always',
    async handle({ caller, body }) {
      const user = await createUser(caller, body);
      return { value: user, created: `/api/users/${user.id}` };
    },
  }),
};

export const user: Resource = {
  path: '/api/users/{userId}',
  GET: endpoint({
    summary: 'Reads a user',
    returns: userCodec,
    handle: async (call) => ({ value: await getUser(call.actor, idOf(call, 'userId')) }),
  }),
  DELETE: endpoint({
    summary: 'Deletes an account, with its sessions, tokens and private lists',
    description:
      'Shared lists stay with their other members. The last admin cannot be deleted. Deleting your own needs your password, by HTTP Basic.',
    handle: (call) => deleteUser(call.actor, idOf(call, 'userId')),
  }),
};
