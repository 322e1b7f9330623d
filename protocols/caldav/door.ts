import { REQUEST_ID_HEADER } from '@/lib/caller';
import type { Refusal } from '@/lib/errors';
import { log } from '@/lib/log';
import { t } from '@/lib/messages';
import { refusalFor } from '@/lib/outage';
import type { HttpRequest } from '@/protocols/http';
import { textAnswer } from './answers';

/** Answers with `work`. A refusal says why; a bug is logged, and the caller learns only the request's id. */
export async function answering(
  request: HttpRequest,
  work: () => Promise<Response>,
  refuse: (refusal: Refusal) => Response,
): Promise<Response> {
  const answer = await work().catch((error: unknown) => {
    const requestId = request.headers.get(REQUEST_ID_HEADER);
    const refusal = refusalFor(error);
    if (!refusal || refusal.code === 'unavailable') log().error({ err: error, requestId }, 'Calendar request failed');
    if (!refusal) return textAnswer(500, t('Server.faultWithId', { requestId: String(requestId) }));
    const refused = refuse(refusal);
    if (refusal.retryAfter) refused.headers.set('retry-after', String(refusal.retryAfter));
    return refused;
  });
  // no-transform, because a proxy that compresses alters the tag, and some clients refuse a weak one.
  answer.headers.set('cache-control', 'private, no-cache, no-transform');
  answer.headers.set('content-security-policy', `default-src 'none'; sandbox`);
  return answer;
}
