import { z } from 'zod';
import { password } from '@/core/accounts/passwords';
import { locale } from '@/core/accounts/profile';
import { type Token, tokenName, tokenScope } from '@/core/accounts/tokens';
import type { User } from '@/core/accounts/users';
import { userName } from '@/core/user-names';
import * as values from '@/core/values';
import { id, instant, ref } from './common';
import { codec, strict } from './strict';

const user = strict({ userId: id, userName: z.string() }).meta({ id: 'User' });

export const userCodec = codec<typeof user, User>(user, {
  encode: ({ id, name }) => ({ userId: id, userName: name }),
  decode: ({ userId, userName }) => ({ id: userId, name: userName }),
});

export const newUserCodec = strict({ name: userName, password }).meta({ id: 'NewUser' });

export const meCodec = strict({
  ...user.shape,
  timeZone: z.string(),
  locale: z.string().optional(),
  admin: z.literal(true).optional(),
}).meta({ id: 'Me' });

export const mePatchCodec = strict({
  ...meCodec.partial().shape,
  timeZone: values.timeZone.nullish(),
  locale: locale.nullish(),
  password: password.optional().describe('A new password. It needs `currentPassword`, and ends your other sessions.'),
  currentPassword: z.string().optional(),
}).meta({ id: 'MePatch' });

const token = strict({
  tokenId: id,
  token: z.string().optional().describe('The secret. It is shown once, when the token is made.'),
  name: tokenName,
  scope: tokenScope,
  checklist: id.optional(),
  createdAt: instant,
  lastUsedAt: instant.optional().describe('To the hour.'),
  expiresAt: instant.optional(),
}).meta({ id: 'Token' });

export const tokenCodec = codec<typeof token, Token & { secret?: string }>(token, {
  encode: ({ id, secret, name, scope, checklistId, createdAt, lastUsedAt, expiresAt }) => ({
    tokenId: id,
    token: secret,
    name,
    scope,
    checklist: checklistId ?? undefined,
    createdAt,
    lastUsedAt: lastUsedAt ?? undefined,
    expiresAt: expiresAt ?? undefined,
  }),
  decode: ({ tokenId, token, checklist, lastUsedAt, expiresAt, ...rest }) => ({
    ...rest,
    id: tokenId,
    secret: token,
    checklistId: checklist ?? null,
    lastUsedAt: lastUsedAt ?? null,
    expiresAt: expiresAt ?? null,
  }),
});

export const newTokenCodec = strict({
  name: tokenName,
  scope: tokenScope
    .optional()
    .describe(
      '`lists` reads and changes lists and their contents, but reaches no accounts, members or links: choose it for an app or a script. ' +
        '`read` only reads. `write`, the default, also shares lists and, for an admin, makes and deletes accounts.',
    ),
  checklist: ref.nullish().describe('Holds the token to one list.'),
  expiresAt: instant.nullish(),
}).meta({ id: 'NewToken' });
