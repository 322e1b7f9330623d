import { config } from '@/lib/config';
import { type Row, write } from '@/lib/database';
import { messageOf } from '@/lib/errors';
import { log } from '@/lib/log';
import { SECOND } from '@/lib/time';
import { type NoticeWords, STALE_AFTER } from './notices';
import { isPushService } from './services';
import { authorizationFor, giveUpSubject, subjectFor } from './vapid';

const TIMEOUT = 10 * SECOND;
const REASON_LENGTH = 300;

/** `busy` is worth another try. After `dead` the subscription is gone. */
export type PushOutcome = 'sent' | 'busy' | 'refused' | 'dead';

interface Answer {
  outcome: PushOutcome;
  reason: string;
  /** The wait that the service asked for, in milliseconds. */
  retryAfter?: number;
}

function outcomeOf(status: number): PushOutcome {
  if (status < 300) return 'sent';
  if (status === 404 || status === 410) return 'dead';
  // 406 is how Edge's service says "too many".
  return [406, 408, 429].includes(status) || status >= 500 ? 'busy' : 'refused';
}

/** Retry-After is a number of seconds or a date. */
function waitIn(headers: Headers): number | undefined {
  const text = headers.get('retry-after') ?? '';
  if (/^\d+$/.test(text)) return Number(text) * SECOND;
  const date = /^[a-z]{3}/i.test(text) ? Date.parse(text) : NaN;
  return Number.isNaN(date) ? undefined : date - Date.now();
}

/** Edge's service explains itself in a header, and the others in the body, of which the first piece is enough. */
async function reasonIn({ status, headers, body }: Response, endpoint: string): Promise<string> {
  const reader = body?.getReader();
  const first = await reader?.read().catch(() => undefined);
  await reader?.cancel().catch(() => {});
  let said = headers.get('x-wns-error-description') ?? new TextDecoder().decode(first?.value);
  // All of the endpoint but its host is a secret.
  const { pathname, search } = new URL(endpoint);
  for (const secret of [pathname, search]) if (secret.length > 1) said = said.replaceAll(secret, '…');
  said = said.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  return said ? `It answered ${status}: ${said.slice(0, REASON_LENGTH)}` : `It answered ${status}.`;
}

async function post(subscription: Row.PushSubscription, message: NoticeWords, life: number): Promise<Answer> {
  const { endpoint, p256dh, auth, origin } = subscription;
  const { generateRequestDetails } = await import('web-push');
  const subject = subjectFor(origin);
  const { headers, body } = generateRequestDetails({ endpoint, keys: { p256dh, auth } }, JSON.stringify(message), {
    TTL: Math.floor(life / SECOND),
    urgency: 'high',
  });
  const response = await fetch(endpoint, {
    method: 'POST',
    headers: { ...headers, Authorization: await authorizationFor(endpoint, subject) },
    body: new Uint8Array(body),
    // A redirect could lead off the allow-list.
    redirect: 'manual',
    signal: AbortSignal.timeout(TIMEOUT),
  });
  const reason = await reasonIn(response, endpoint);
  if (reason.includes('BadJwtToken') && giveUpSubject(subject)) {
    log().warn({ subject, reason }, 'A push service may not accept this address as the sender. Set PUSH_CONTACT');
    return post(subscription, message, life);
  }
  return { outcome: outcomeOf(response.status), reason, retryAfter: waitIn(response.headers) };
}

async function attempt(subscription: Row.PushSubscription, message: NoticeWords, life: number): Promise<Answer> {
  if (!isPushService(subscription.endpoint, config().pushHosts)) {
    return { outcome: 'dead', reason: 'It is not on the allow-list.' };
  }
  try {
    return await post(subscription, message, life);
  } catch (error) {
    // Of a network error, fetch itself says only that it failed.
    return { outcome: 'busy', reason: messageOf((error instanceof Error && error.cause) || error) };
  }
}

/**
 * Encrypts the message for one browser (RFC 8291) and hands it to that browser's push service, which may hold it for
 * `life` milliseconds.
 */
export async function sendPush(
  subscription: Row.PushSubscription,
  message: NoticeWords,
  life = STALE_AFTER,
): Promise<Answer> {
  const answer = await attempt(subscription, message, life);
  const facts = { service: new URL(subscription.endpoint).host, reason: answer.reason };
  if (answer.outcome === 'dead') {
    log().info(facts, 'A browser no longer takes notifications');
    await write((db) => db.pushSubscription.deleteMany({ where: { id: subscription.id } }));
  } else if (answer.outcome !== 'sent') log().warn(facts, 'A push service did not take a notification');
  return answer;
}
