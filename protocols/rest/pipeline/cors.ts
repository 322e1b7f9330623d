import { isCrossSite } from '@/lib/caller';
import { config } from '@/lib/config';
import { Refusal } from '@/lib/errors';
import type { HttpRequest } from '@/protocols/http';

const EXPOSED =
  'ETag, Location, Link, Allow, Accept-Patch, Retry-After, WWW-Authenticate, Content-Disposition, Idempotent-Replayed, X-Request-Id';
const ALLOWED =
  'Accept, Authorization, Cache-Control, Content-Type, Idempotency-Key, If-Match, If-None-Match, If-Modified-Since, If-Unmodified-Since, Last-Event-ID, X-Requested-With';

function allowedOrigin({ headers }: HttpRequest): string | undefined {
  const { corsOrigins } = config();
  return corsOrigins.find((origin) => origin === '*') ?? corsOrigins.find((origin) => origin === headers.get('origin'));
}

export function isPreflight({ method, headers }: HttpRequest): boolean {
  return method === 'OPTIONS' && headers.has('access-control-request-method');
}

/** Never Access-Control-Allow-Credentials: other sites call with a token, not with the browser's cookies. */
export function corsHeaders(request: HttpRequest): Record<string, string> {
  const origin = allowedOrigin(request);
  if (!origin) return {};
  return {
    'access-control-allow-origin': origin,
    ...(isPreflight(request)
      ? {
          // All of them, so that the script gets to read a 405 and not a network error.
          'access-control-allow-methods': 'GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS',
          'access-control-allow-headers': ALLOWED,
          'access-control-max-age': '7200',
        }
      : { 'access-control-expose-headers': EXPOSED }),
  };
}

/** A browser adds its cookies and remembered Basic credentials by itself to a POST that any page's form could send. */
function couldBeForged({ method, headers }: HttpRequest): boolean {
  const authorization = headers.get('authorization');
  if (authorization === null) return headers.has('cookie');
  if (/^bearer /i.test(authorization) || method !== 'POST') return false;
  return !/^application\/([\w.-]+\+)?json\s*(;[^,]*)?$/i.test(headers.get('content-type') ?? '');
}

export function refuseCrossSite(request: HttpRequest): void {
  if (!isCrossSite(request.headers) || (allowedOrigin(request) && !couldBeForged(request))) return;
  throw new Refusal('forbidden', 'Http.crossSite');
}
