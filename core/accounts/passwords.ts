import { LRUCache } from 'lru-cache';
import { createHmac, randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { because, text } from '@/core/values';
import { singleton } from '@/lib/singleton';
import { MINUTE } from '@/lib/time';

export const password = text(200)
  .refine((value) => value.length >= 8, because('Accounts.shortPassword'))
  .meta({ minLength: 8, maxLength: 200, format: 'password' });

/** One of OWASP's equivalent scrypt settings: the one that needs 16 MB. */
const COST = { N: 2 ** 14, r: 8, p: 5 };

/** HTTP Basic sends the password with every request, so a match is remembered for a while, under a throwaway key. */
const matches = singleton('passwordMatches', () => ({
  key: randomBytes(32),
  seen: new LRUCache<string, true>({ max: 1000, ttl: 10 * MINUTE }),
}));

/** Names a comparison. It means nothing outside this process, and must never be stored. */
export function matchKey(plain: string, hash: string): string {
  return createHmac('sha256', matches.key).update(`${hash}\n${plain}`).digest('base64');
}

function derive(plain: string, salt: string, cost: typeof COST): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    scrypt(plain.normalize('NFKC'), salt, 32, cost, (error, key) => (error ? reject(error) : resolve(key)));
  });
}

export async function hashPassword(plain: string): Promise<string> {
  const salt = randomBytes(16).toString('base64url');
  const key = await derive(plain, salt, COST);
  const hash = ['scrypt', COST.N, COST.r, COST.p, salt, key.toString('base64url')].join('$');
  matches.seen.set(matchKey(plain, hash), true);
  return hash;
}

export function isKnownMatch(plain: string, hash: string | null | undefined): boolean {
  return hash != null && matches.seen.has(matchKey(plain, hash));
}

/** Takes as long without a hash as with one, so that timing does not tell which names exist. */
export async function verifyPassword(plain: string, hash: string | null | undefined): Promise<boolean> {
  if (isKnownMatch(plain, hash)) return true;
  const [, N, r, p, salt = '', expected = ''] = hash?.split('$') ?? [];
  const key = await derive(plain, salt, hash ? { N: Number(N), r: Number(r), p: Number(p) } : COST);
  if (!hash || !timingSafeEqual(key, Buffer.from(expected, 'base64url'))) return false;
  matches.seen.set(matchKey(plain, hash), true);
  return true;
}
