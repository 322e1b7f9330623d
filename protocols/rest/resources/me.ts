import type { z } from 'zod';
import { confirmPerson } from '@/core/accounts/confirm';
import { findUserByName } from '@/core/accounts/names';
import { setPassword, updateProfile } from '@/core/accounts/profile';
import { type Actor, requireAccount, requireBeyondLists, requireUser, zoneOf } from '@/core/actor';
import { addressOf } from '@/lib/caller';
import { invalid } from '@/lib/errors';
import { meCodec, mePatchCodec } from '@/protocols/rest/codecs/accounts';
import { endpoint, type Resource } from '@/protocols/rest/resource';
import { found, requireUnchanged } from './states';

/** Read afresh: the actor's copy is from before the transaction, and a precondition must not be checked against that. */
async function profileOf(actor: Actor): Promise<z.output<typeof meCodec>> {
  const user = requireUser(actor);
  const { timeZone, locale } = found((await findUserByName(user.userName)) ?? undefined, 'user');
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
      if (currentPassword === undefined) throw invalid('/currentPassword', 'Is required with a new password.');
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
