import { z } from 'zod';
import {
  countInstance,
  createInvitation,
  createResetLink,
  getAccount,
  listAccounts,
  listInvitations,
  revokeInvitation,
  updateAccount,
} from '@/core/accounts/admin';
import { deleteUser } from '@/core/accounts/users';
import { type Actor, requireAdmin } from '@/core/actor';
import { publicOrigin } from '@/lib/caller';
import {
  accountCodec,
  accountPatchCodec,
  countsCodec,
  invitationCodec,
  resetLinkCodec,
} from '@/protocols/rest/codecs/admin';
import { afterId, idCursor, paging } from '@/protocols/rest/codecs/common';
import { strict } from '@/protocols/rest/codecs/strict';
import { endpoint, type Resource } from '@/protocols/rest/resource';
import { found, idOf, requireUnchanged } from './states';

export const counts: Resource = {
  path: '/api/admin/counts',
  guard: requireAdmin,
  GET: endpoint({
    summary: 'Counts the accounts, lists and items of this instance',
    returns: countsCodec,
    handle: async ({ actor }) => ({ value: await countInstance(actor) }),
  }),
};

export const accounts: Resource = {
  path: '/api/admin/users',
  guard: requireAdmin,
  GET: endpoint({
    summary: 'Lists every account',
    query: strict(paging),
    returns: z.array(accountCodec),
    async handle({ actor, query }) {
      const { accounts, more } = await listAccounts(actor, { limit: query.limit, afterId: afterId(query.cursor) });
      return { value: accounts, next: idCursor(accounts, more) };
    },
  }),
};

export const account: Resource = {
  path: '/api/admin/users/{userId}',
  guard: requireAdmin,
  GET: endpoint({
    summary: 'Reads an account',
    returns: accountCodec,
    handle: async (call) => ({ value: await getAccount(call.actor, idOf(call, 'userId')) }),
  }),
  PATCH: endpoint({
    summary: 'Disables or enables an account, or changes whether it is an admin',
    description: 'Disabling ends its sessions and suspends its tokens. The last admin must stay one.',
    body: accountPatchCodec,
    returns: accountCodec,
    async handle(call) {
      const { id, name, createdAt } = await getAccount(call.actor, idOf(call, 'userId'));
      requireUnchanged(call.body, { userId: id, userName: name, createdAt });
      return { value: await updateAccount(call.actor, id, call.body) };
    },
  }),
  DELETE: endpoint({
    summary: 'Deletes any account but the last admin',
    handle: (call) => deleteUser(call.actor, idOf(call, 'userId')),
  }),
};

export const resetLink: Resource = {
  path: '/api/admin/users/{userId}/reset-link',
  guard: requireAdmin,
  POST: endpoint({
    summary: 'Makes a one-time link for choosing a new password',
    returns: resetLinkCodec,
    async handle(call) {
      const { path, expiresAt } = await createResetLink(call.actor, idOf(call, 'userId'));
      return { value: { url: publicOrigin(call.request.headers) + path, expiresAt } };
    },
  }),
};

async function openInvitations(actor: Actor): Promise<z.output<typeof invitationCodec>[]> {
  return (await listInvitations(actor)).map(({ id, expiresAt }) => ({ invitationId: id, expiresAt }));
}

export const invitations: Resource = {
  path: '/api/admin/invitations',
  guard: requireAdmin,
  GET: endpoint({
    summary: 'Lists the invitations that are not yet used or expired',
    returns: z.array(invitationCodec),
    handle: async ({ actor }) => ({ value: await openInvitations(actor) }),
  }),
  POST: endpoint({
    summary: 'Makes a one-time link for signing up',
    returns: invitationCodec,
    creates: 'always',
    async handle({ actor, request }) {
      const { id, path, expiresAt } = await createInvitation(actor);
      const value = { invitationId: id, url: publicOrigin(request.headers) + path, expiresAt };
      return { value, created: `/api/admin/invitations/${id}` };
    },
  }),
};

export const invitation: Resource = {
  path: '/api/admin/invitations/{invitationId}',
  guard: requireAdmin,
  GET: endpoint({
    summary: 'Reads an invitation, without its link',
    returns: invitationCodec,
    async handle(call) {
      const all = await openInvitations(call.actor);
      const wanted = idOf(call, 'invitationId');
      return {
        value: found(
          all.find(({ invitationId }) => invitationId === wanted),
          'Accounts.noSuchInvitation',
        ),
      };
    },
  }),
  DELETE: endpoint({
    summary: 'Revokes an invitation',
    handle: (call) => revokeInvitation(call.actor, idOf(call, 'invitationId')),
  }),
};
