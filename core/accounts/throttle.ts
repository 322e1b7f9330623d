import { LRUCache } from 'lru-cache';
import { nameKey } from '@/core/user-names';
import { read, write } from '@/lib/database';
import { Refusal } from '@/lib/errors';
import { msg } from '@/lib/messages';
import { sha256 } from '@/lib/secrets';
import { singleton } from '@/lib/singleton';
import { fromNow, HOUR, MINUTE, SECOND } from '@/lib/time';

/** Whose failures are counted together, and how many they may have. `sweep` keeps a failure for an hour. */
export interface Guesses {
  key: string;
  limit: number;
  window: number;
}

/** The last attempt in line for each key. */
const lines = singleton('signInLines', () => new Map<string, Promise<unknown>>());

/** The marks of the guesses that this process has counted, for as long as each counts. One that drops out counts again. */
const counted = singleton('countedGuesses', () => new LRUCache<string, true>({ max: 10_000 }));

/** Wrong passwords and wrong codes for one name from one address. */
export function guessesFrom(name: string, address: string): Guesses {
  return { key: sha256(`${nameKey(name)}\n${address}`), limit: 10, window: 5 * MINUTE };
}

/** Six digits would fall to someone with many addresses. Only those who passed the first step can run this up. */
export function codeGuessesAt(userId: number): Guesses {
  return { key: sha256(`code ${userId}`), limit: 20, window: HOUR };
}

/** Failures are rows, so that the count holds across doors, instances and restarts. */
export async function requireNotThrottled({ key, limit, window }: Guesses): Promise<void> {
  const where = { key, createdAt: { gt: fromNow(-window) } };
  const oldest = await read((db) =>
    db.signInFailure.findFirst({ where, orderBy: { createdAt: 'desc' }, skip: limit - 1 }),
  );
  if (!oldest) return;
  const retryAfter = Math.max(1, Math.ceil((oldest.createdAt.getTime() + window - Date.now()) / SECOND));
  const minutes = Math.ceil(retryAfter / 60);
  const message = msg('Accounts.throttled', { minutes });
  throw new Refusal('throttled', message, { retryAfter });
}

/**
 * Runs one guess, which has failed if it gives undefined. Guesses take turns, so that a burst cannot outrun the count.
 * Guesses with one `mark` must all have one outcome: a repeat then teaches nothing, and is neither run nor counted.
 */
export async function throttled<T>(
  tally: Guesses,
  guess: () => Promise<T | undefined>,
  mark?: string,
): Promise<T | undefined> {
  const { key } = tally;
  const marked = mark && `${key} ${mark}`;
  const attempt = async (): Promise<T | undefined> => {
    await requireNotThrottled(tally);
    if (marked && counted.has(marked)) return undefined;
    const result = await guess();
    if (result !== undefined) return result;
    await write((db) => db.signInFailure.create({ data: { key, createdAt: new Date() } }));
    if (marked) counted.set(marked, true, { ttl: tally.window });
    return undefined;
  };
  const turn = (lines.get(key) ?? Promise.resolve()).then(attempt, attempt);
  lines.set(key, turn);
  try {
    return await turn;
  } finally {
    if (lines.get(key) === turn) lines.delete(key);
  }
}
