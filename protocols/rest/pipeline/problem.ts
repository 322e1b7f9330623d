import { STATUS_CODES } from 'node:http';
import type { RefusalCode } from '@/lib/errors';
import { log } from '@/lib/log';
import { t } from '@/lib/messages';
import { refusalFor } from '@/lib/outage';
import type { HttpRequest, Reply } from '@/protocols/http';
import type { Problem } from '@/protocols/rest/codecs/problem';
import { errorDocument } from '@/protocols/rest/json-api/errors';
import { JSON_API_TYPE } from '@/protocols/rest/json-api/media-type';
import { prefersJsonApi } from './negotiation';

export type { Problem };

export const PROBLEM_TYPE = 'application/problem+json';

export const STATUSES: Record<RefusalCode, number> = {
  malformed: 400,
  unauthenticated: 401,
  forbidden: 403,
  'not-found': 404,
  'method-not-allowed': 405,
  'not-acceptable': 406,
  conflict: 409,
  gone: 410,
  'precondition-failed': 412,
  'too-large': 413,
  'unsupported-type': 415,
  invalid: 422,
  throttled: 429,
  unavailable: 503,
};

/** Offering Basic to a page's own script would open the browser's password box. */
function challenge({ headers }: HttpRequest): string {
  const fromScript =
    headers.has('x-requested-with') ||
    headers.get('sec-fetch-dest') === 'empty' ||
    headers.get('accept') === 'text/event-stream';
  return `${fromScript ? '' : 'Basic realm="Ticklist", charset="UTF-8", '}Bearer realm="Ticklist"`;
}

/** A refusal says why. Anything else is a bug: it is logged, and the caller learns only the request's id. */
export function problemReply(error: unknown, request: HttpRequest, requestId: string): Reply {
  const refusal = refusalFor(error);
  const status = refusal ? STATUSES[refusal.code] : 500;
  if (status >= 500) log().error({ err: refusal?.cause ?? error, requestId }, refusal?.message ?? 'Unexpected fault');
  const problem: Problem = {
    type: 'about:blank',
    title: STATUS_CODES[status] ?? 'Error',
    status,
    detail: t(refusal?.reason ?? 'Server.fault'),
    errors: refusal?.faults.length
      ? refusal.faults.map(({ pointer, detail }) => ({ pointer, detail: t(detail) }))
      : undefined,
    requestId,
  };
  const jsonApi = prefersJsonApi(request);
  const headers: Reply['headers'] = {
    'content-type': jsonApi ? JSON_API_TYPE : PROBLEM_TYPE,
    'cache-control': 'no-store',
  };
  if (status === 401) headers['www-authenticate'] = challenge(request);
  if (refusal?.retryAfter) headers['retry-after'] = String(refusal.retryAfter);
  return { status, headers, body: JSON.stringify(jsonApi ? errorDocument(problem, request) : problem) };
}
