import { z } from 'zod';
import { createToken, type NewToken } from '@/core/accounts/tokens';
import { consoleActor } from '@/core/operator/accounts';
import { withDatabase } from './open';
import { say } from './terminal';

export interface TokenOptions extends Pick<NewToken, 'name' | 'scope' | 'checklist'> {
  user?: string;
  expires?: string;
}

function readExpiry(text: string): Date {
  if (
    z.iso
      .date()
      .or(z.iso.datetime({ offset: true }))
      .safeParse(text).success
  )
    return new Date(text);
  throw new Error('--expires: Must be a date such as 2030-12-31 or 2030-12-31T18:00:00Z.');
}

export function create({ user, expires, ...token }: TokenOptions): Promise<void> {
  return withDatabase(async () => {
    const expiresAt = expires === undefined ? undefined : readExpiry(expires);
    say((await createToken(await consoleActor(user), { ...token, expiresAt })).secret);
  });
}
