import { LRUCache } from 'lru-cache';
import type { Actor } from '@/core/actor';
import { config } from '@/lib/config';
import { Refusal } from '@/lib/errors';
import { msg } from '@/lib/messages';
import { singleton } from '@/lib/singleton';
import { MINUTE, SECOND } from '@/lib/time';

/** Each caller's minute starts with their first request. Bounded, since addresses are as many as an attacker likes. */
const minutes = singleton('rateLimit', () => new LRUCache<string, { endsAt: number; count: number }>({ max: 10_000 }));

/** Counts a request against its account, link or address. Each instance counts for itself, to keep writes out of reads. */
export function spendRequest(caller: Actor | { kind: 'address'; address: string }): void {
  const { rateLimit } = config();
  if (rateLimit === 0) return;
  const now = performance.now();
  const key = `${caller.kind} ${caller.kind === 'user' ? caller.userId : caller.kind === 'link' ? caller.linkId : caller.address}`;
  let minute = minutes.get(key);
  if (!minute || now >= minute.endsAt) minutes.set(key, (minute = { endsAt: now + MINUTE, count: 0 }));
  if (++minute.count <= rateLimit) return;
  const retryAfter = Math.ceil((minute.endsAt - now) / SECOND);
  throw new Refusal('throttled', msg('Accounts.rateLimit', { max: rateLimit }), { retryAfter });
}
