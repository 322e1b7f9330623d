import { z } from 'zod';
import { confirmPerson } from '@/core/accounts/confirm';
import { setPassword, updateProfile } from '@/core/accounts/profile';
import { type Actor, requireAccount, requireBeyondLists, requireUser, zoneOf } from '@/core/actor';
import { accountChangesSince } from '@/core/changes/account';
import { findUserByName } from '@/core/user-names';
import { addressOf } from '@/lib/caller';
import { invalid } from '@/lib/errors';
import { meCodec, mePatchCodec } from '@/protocols/rest/codecs/accounts';
import { accountChangesCodec } from '@/protocols/rest/codecs/changes';
import { strict } from '@/protocols/rest/codecs/strict';
import { endpoint, type Resource } from '@/protocols/rest/resource';
import { found, requireUnchanged } from './states';

/** Read afresh: the actor's copy is from before the transaction, and a precondition must not be checked against that. */
async function profileOf(actor: Actor): Promise<z.output<typeof meCodec>> {
  const user = requireUser(actor);
  const { timeZone, locale } = found((await findUserByName(user.userName)) ?? undefined, 'Accounts.noSuchUser');
  const { userId, userName, admin } = user;
  return {
    userId,
    userName,
    timeZone: zoneOf({ ...user, timeZone }),
    locale: locale ?? undefined,
    admin: admin || undefined,
  };
}

export const me: Resource = {
  path: '/api/me',
  guard: requireUser,
  GET: endpoint({
    summary: 'Reads your account',
    returns: meCodec,
    handle: async ({ actor }) => ({ value: await profileOf(actor) }),
  }),
  PATCH: endpoint({
    summary: 'Changes your time zone, locale or password',
    guard: (actor) => requireAccount(requireBeyondLists(actor), 'write'),
    body: mePatchCodec,
    returns: meCodec,
    async before({ actor, request, body: { password, currentPassword } }) {
      if (password === undefined) return;
      if (currentPassword === undefined) throw invalid('/currentPassword', 'Accounts.currentPasswordRequired');
      await confirmPerson(actor, { currentPassword, address: addressOf(request.headers) });
    },
    async handle({ actor, body }) {
      const { userId, userName, admin, credentialId } = requireUser(actor);
      requireUnchanged(body, { userId, userName, admin });
      const update = async (): Promise<number> => (await updateProfile(actor, body)).userId;
      // Inside the password's own write, so that both change or neither does.
      await (body.password === undefined ? update() : setPassword(body.password, update, credentialId));
      return { value: await profileOf(actor) };
    },
  }),
};

export const meChanges: Resource = {
  path: '/api/me/changes',
  guard: (actor) => requireAccount(actor, 'read'),
  GET: endpoint({
    summary: 'Reads what changed in your list order and preferences after a version',
    description: 'Each that has changed comes whole. From 0, or from a version that is not known, all of them come.',
    query: strict({ since: z.int().min(0).optional() }),
    returns: accountChangesCodec,
    handle: async ({ actor, query }) => ({ value: await accountChangesSince(actor, query.since ?? 0) }),
  }),
};
