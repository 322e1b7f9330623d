import Negotiator from 'negotiator';
import { Refusal } from '@/lib/errors';
import { msg } from '@/lib/messages';
import type { HttpRequest } from '@/protocols/http';
import { JSON_API_TYPE, usableAccept } from '@/protocols/rest/json-api/media-type';

export const JSON_TYPE = 'application/json';

function negotiator(name: string, value: string | null): Negotiator {
  return new Negotiator({ headers: { [name]: value || undefined } });
}

export function mediaTypeOf({ headers }: HttpRequest): string {
  return (headers.get('content-type') ?? '').replace(/;.*/, '').trim().toLowerCase();
}

function best(request: HttpRequest, accept: string | null, offered: string[]): string | undefined {
  // Whoever sends JSON:API and accepts anything means JSON:API.
  const spoken = offered.includes(JSON_API_TYPE) && mediaTypeOf(request) === JSON_API_TYPE;
  const ranked = spoken ? [JSON_API_TYPE, ...offered] : offered;
  if (!accept || accept === '*/*' || accept === ranked[0]) return ranked[0];
  // Offered with the parameter, so that "application/json; charset=utf-8" matches too.
  const withCharset = ranked.map((type) => `${type};charset=utf-8`);
  return ranked[withCharset.indexOf(negotiator('accept', accept).mediaType(withCharset) ?? '')];
}

/** The media type that the caller likes best. The first offered wins a tie. */
export function chooseMediaType(request: HttpRequest, offered: string[]): string {
  const charsets = request.headers.get('accept-charset');
  if (charsets && !negotiator('accept-charset', charsets).charset(['utf-8'])) {
    throw new Refusal('not-acceptable', 'Http.onlyUtf8');
  }
  const accept = request.headers.get('accept');
  const chosen = best(request, accept && offered.includes(JSON_API_TYPE) ? usableAccept(accept) : accept, offered);
  if (!chosen) throw new Refusal('not-acceptable', msg('Http.offered', { types: offered.join(', ') }));
  return chosen;
}

/** Whatever its parameters, since it may be those that are being refused. */
export function prefersJsonApi(request: HttpRequest): boolean {
  const accept = request.headers.get('accept')?.replace(/;\s*(?!q=)\w+=("[^"]*"|[^;,]*)/gi, '') ?? null;
  return best(request, accept, [JSON_TYPE, JSON_API_TYPE]) === JSON_API_TYPE;
}

/** Never for a request that came through Next, which drops Content-Encoding from a route handler's answer. */
export function acceptsGzip(request: HttpRequest): boolean {
  const codings = 'nextUrl' in request ? null : request.headers.get('accept-encoding');
  return codings !== null && negotiator('accept-encoding', codings).encoding(['gzip', 'identity']) === 'gzip';
}
