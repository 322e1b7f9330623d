// How this instance tells push services who it is (RFC 8292).
import { LRUCache } from 'lru-cache';
import { keptValue } from '@/core/instance';
import { config } from '@/lib/config';
import { isPublicName } from '@/lib/public-name';
import { singleton } from '@/lib/singleton';
import { HOUR, SECOND } from '@/lib/time';

/** For an instance that has no public name. */
const NO_CONTACT = 'mailto:ticklist@example.org';

/** Apple asks for a new token at most hourly. The rest of its life allows for a clock that is wrong. */
const TOKEN_LIFE = 12 * HOUR;
const TOKEN_USE = 6 * HOUR;

const kept = singleton('vapid', () => ({
  tokens: new LRUCache<string, { header: string; madeAt: number }>({ max: 200 }),
  refusedSubjects: new LRUCache<string, true>({ max: 200, ttl: TOKEN_USE }),
}));

interface Keys {
  publicKey: string;
  privateKey: string;
}

export async function pushKeys(): Promise<Keys> {
  const { generateVAPIDKeys } = await import('web-push');
  return JSON.parse(await keptValue('push keys', () => JSON.stringify(generateVAPIDKeys()))) as Keys;
}

/** A way to reach the sender, who is known to this browser as `origin`. Apple refuses a name that is not public. */
export function subjectFor(origin: string): string {
  const { protocol, hostname } = new URL(origin);
  const usable = protocol === 'https:' && isPublicName(hostname) && !kept.refusedSubjects.has(origin);
  return config().pushContact ?? (usable ? origin : NO_CONTACT);
}

/** Not every private name can be told by its ending. Returns whether there is another subject to try. */
export function giveUpSubject(subject: string): boolean {
  if (subject === NO_CONTACT || subject === config().pushContact) return false;
  kept.refusedSubjects.set(subject, true);
  return true;
}

export async function authorizationFor(endpoint: string, subject: string): Promise<string> {
  const [{ getVapidHeaders }, { publicKey, privateKey }] = [await import('web-push'), await pushKeys()];
  const [audience, now] = [new URL(endpoint).origin, Date.now()];
  // A restore can change the keys.
  const name = [audience, subject, publicKey].join(' ');
  const token = kept.tokens.get(name);
  if (token && Math.abs(now - token.madeAt) < TOKEN_USE) return token.header;
  const expiry = Math.floor((now + TOKEN_LIFE) / SECOND);
  const header = getVapidHeaders(audience, subject, publicKey, privateKey, 'aes128gcm', expiry).Authorization;
  kept.tokens.set(name, { header, madeAt: now });
  return header;
}
