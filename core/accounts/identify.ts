import type { Actor } from '@/core/actor';
import { actorForLink, LINK_PREFIX } from '@/core/sharing/links';
import { nameKey } from '@/core/user-names';
import { addressOf, type HeaderSource } from '@/lib/caller';
import { isRefusal } from '@/lib/errors';
import { isSecret } from '@/lib/secrets';
import { actorForSession } from './sessions';
import { actorForPassword } from './sign-in';
import { actorForToken, TOKEN_PREFIX } from './tokens';

export const SESSION_COOKIE = 'ticklist_session';

export function sessionSecret(headers: HeaderSource): string | undefined {
  return new RegExp(`(?:^|;\\s*)${SESSION_COOKIE}=([\\w-]+)`).exec(headers.get('cookie') ?? '')?.[1];
}

async function actorForBasic(encoded: string, address: string): Promise<Actor | undefined> {
  const [, name, secret] = /^([^:]*):(.*)$/s.exec(Buffer.from(encoded, 'base64').toString()) ?? [];
  if (name === undefined || secret === undefined) return undefined;
  // A token cannot be guessed, so a device that keeps sending a revoked one does not lock its owner out.
  if (!isSecret(secret, TOKEN_PREFIX)) return actorForPassword(name, secret, address);
  const actor = await actorForToken(secret);
  return actor && nameKey(actor.userName) === nameKey(name) ? actor : undefined;
}

async function actorForCookie(headers: HeaderSource): Promise<Actor | undefined> {
  const secret = sessionSecret(headers);
  const actor = secret ? await actorForSession(secret) : undefined;
  // A page's script says whose page it is, so that a tab left open never acts under the next person's cookie.
  const meant = headers.get('ticklist-user');
  return meant === null || meant === String(actor?.userId) ? actor : undefined;
}

/**
 * Who sent a request: by its Authorization header if it has one, else by its session cookie. Basic credentials that are
 * not ours may be a proxy's, which the browser adds to everything, and then the cookie counts too.
 */
export async function identify(headers: HeaderSource): Promise<Actor | undefined> {
  const authorization = headers.get('authorization');
  if (authorization === null) return actorForCookie(headers);
  const [, scheme, credentials = ''] = /^(basic|bearer) +(\S+)$/i.exec(authorization) ?? [];
  if (!scheme) return undefined;
  if (scheme.toLowerCase() === 'bearer') {
    return credentials.startsWith(LINK_PREFIX) ? actorForLink(credentials) : actorForToken(credentials);
  }
  try {
    return (await actorForBasic(credentials, addressOf(headers))) ?? (await actorForCookie(headers));
  } catch (error) {
    const actor = isRefusal(error) && error.code === 'throttled' ? await actorForCookie(headers) : undefined;
    if (!actor) throw error;
    return actor;
  }
}
