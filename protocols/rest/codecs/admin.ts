import { z } from 'zod';
import type { ManagedAccount } from '@/core/accounts/admin';
import { id, instant } from './common';
import { codec, strict } from './strict';

const account = strict({
  userId: id,
  userName: z.string(),
  admin: z.boolean(),
  disabled: z.boolean(),
  createdAt: instant,
}).meta({ id: 'Account' });

export const accountCodec = codec<typeof account, ManagedAccount>(account, {
  encode: ({ id, name, admin, disabled, createdAt }) => ({ userId: id, userName: name, admin, disabled, createdAt }),
  decode: ({ userId, userName, ...rest }) => ({ ...rest, id: userId, name: userName }),
});

export const accountPatchCodec = account.partial().meta({ id: 'AccountPatch' });

export const invitationCodec = strict({
  invitationId: id,
  url: z.string().optional().describe('Shown once, when the invitation is made.'),
  expiresAt: instant,
}).meta({ id: 'Invitation' });

export const resetLinkCodec = strict({ url: z.string(), expiresAt: instant }).meta({ id: 'ResetLink' });

export const countsCodec = strict({
  database: z.enum(['sqlite', 'postgresql']),
  users: z.int(),
  checklists: z.int(),
  items: z.int(),
  finishedItems: z.int(),
}).meta({ id: 'Counts' });
