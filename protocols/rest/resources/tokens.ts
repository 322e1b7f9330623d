import { z } from 'zod';
import { createToken, listTokens, revokeToken } from '@/core/accounts/tokens';
import { requirePerson } from '@/core/actor';
import { newTokenCodec, tokenCodec } from '@/protocols/rest/codecs/accounts';
import { endpoint, type Resource } from '@/protocols/rest/resource';
import { found, idOf } from './states';

export const tokens: Resource = {
  path: '/api/tokens',
  guard: requirePerson,
  GET: endpoint({
    summary: 'Lists your tokens',
    returns: z.array(tokenCodec),
    handle: async ({ actor }) => ({ value: await listTokens(actor) }),
  }),
  POST: endpoint({
    summary: 'Creates a token',
    description: 'Needs a session or the password: a token cannot make another.',
    body: newTokenCodec,
    returns: tokenCodec,
    creates: 'always',
    async handle({ actor, body }) {
      const token = await createToken(actor, body);
      return { value: token, created: `/api/tokens/${token.id}` };
    },
  }),
};

export const token: Resource = {
  path: '/api/tokens/{tokenId}',
  guard: requirePerson,
  GET: endpoint({
    summary: 'Reads a token, without its secret',
    returns: tokenCodec,
    async handle(call) {
      const all = await listTokens(call.actor);
      return {
        value: found(
          all.find(({ id }) => id === idOf(call, 'tokenId')),
          'Accounts.noSuchToken',
        ),
      };
    },
  }),
  DELETE: endpoint({
    summary: 'Revokes a token',
    handle: (call) => revokeToken(call.actor, idOf(call, 'tokenId')),
  }),
};
