import { currentLanguage, t } from '@/lib/messages';
import type { Problem } from '@/protocols/rest/pipeline/problem';
import type { Account } from './types';

export type Fetch = (path: string, init: RequestInit) => Promise<Response>;

/** The server's last word on a request. Anything that may go otherwise next time is thrown as `Interrupted`. */
export type ServerAnswer<Body> = { body: Body } | { status: number; problem: Partial<Problem> };

export type Request = <Body>(path: string, post?: { key: string; body: string }) => Promise<ServerAnswer<Body>>;

export class Interrupted extends Error {
  readonly reason: 'offline' | 'signed-out';
  readonly retryAfterMs: number;

  constructor(reason: Interrupted['reason'], retryAfterMs = 0) {
    super(reason);
    this.reason = reason;
    this.retryAfterMs = retryAfterMs;
  }
}

const PROBE_TIMEOUT_MS = 4_000;
const TIMEOUT_MS = 30_000;
/** A whole list can be megabytes, over a bad signal. */
const WHOLE_LIST_TIMEOUT_MS = 180_000;

export function headersFor({ userId, secret }: Account): Record<string, string> {
  return {
    'x-requested-with': 'ticklist',
    'accept-language': currentLanguage(),
    // The cookie may be someone else's by now, and one person's changes must not be sent as another's.
    ...(secret ? { authorization: `Bearer ${secret}` } : { 'ticklist-user': String(userId) }),
  };
}

/** Whether Ticklist itself answers, and not a proxy or a Wi-Fi portal in its place. */
export function isAlive(fetch: Fetch, withinMs = PROBE_TIMEOUT_MS): Promise<boolean> {
  return fetch('/alive', { cache: 'no-store', signal: AbortSignal.timeout(withinMs) })
    .then(async (response) => (await response.text()) === 'yep!')
    .catch(() => false);
}

export function requester(fetch: Fetch, account: Account): Request {
  const standing = { accept: 'application/json', ...headersFor(account) };
  const offline = (): never => {
    throw new Interrupted('offline');
  };

  return async <Body>(path: string, post?: { key: string; body: string }): Promise<ServerAnswer<Body>> => {
    const response = await fetch(path, {
      method: post ? 'POST' : 'GET',
      headers: post ? { ...standing, 'content-type': 'application/json', 'idempotency-key': post.key } : standing,
      body: post?.body,
      redirect: 'manual',
      signal: AbortSignal.timeout(path.includes('since=0&') ? WHOLE_LIST_TIMEOUT_MS : TIMEOUT_MS),
    }).catch(offline);
    const { ok, status, headers, type } = response;
    if (ok) return { body: (await response.json().catch(offline)) as Body };
    // The API never redirects. A proxy whose own session has ended does.
    if (status === 401 || type === 'opaqueredirect') throw new Interrupted('signed-out');
    if (status === 413) return { status, problem: { detail: t('Saving.tooLarge') } };
    // Without a problem document the answer is not Ticklist's, but a proxy's or a Wi-Fi portal's.
    if (status >= 500 || status === 408 || status === 429 || !headers.get('content-type')?.includes('problem+json')) {
      throw new Interrupted('offline', (Number(headers.get('retry-after')) || 0) * 1000);
    }
    return { status, problem: (await response.json().catch(offline)) as Problem };
  };
}
