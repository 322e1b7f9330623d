import { isRefusal, messageOf, Refusal } from '@/lib/errors';
import { LIMITS } from '@/lib/limits';
import { msg } from '@/lib/messages';
import { utf8 } from '@/protocols/body';
import type { HttpRequest } from '@/protocols/http';
import { fromPairs } from '@/protocols/rest/codecs/pairs';
import { decode } from '@/protocols/rest/codecs/strict';
import { JSON_API_TYPE, requirePlainContentType } from '@/protocols/rest/json-api/media-type';
import type { Call, Dialect, Endpoint } from '@/protocols/rest/resource';
import { JSON_TYPE, mediaTypeOf } from './negotiation';

const FORM_TYPE = 'application/x-www-form-urlencoded';
const MERGE_PATCH_TYPE = 'application/merge-patch+json';

/** The media types in which an operation takes its body. */
export function acceptedTypes(method: string, { forms, offers = [] }: Endpoint): string[] {
  return [
    JSON_TYPE,
    ...(method === 'PATCH' ? [MERGE_PATCH_TYPE] : []),
    ...(forms ? [FORM_TYPE] : []),
    ...offers.filter(({ dialect }) => dialect).map(({ mediaType }) => mediaType),
  ];
}

export function isCompressed({ headers }: HttpRequest): boolean {
  return !/^(identity)?$/i.test(headers.get('content-encoding') ?? '');
}

/** A body with no type is read as JSON, and so is JSON that is labelled as a form, which is what `curl -d` sends. */
export function requireSupportedType(request: HttpRequest, operation: Endpoint): void {
  if (isCompressed(request)) throw new Refusal('unsupported-type', 'Http.compressed');
  if (!operation.body) return;
  const contentType = request.headers.get('content-type') ?? '';
  const charset = /;\s*charset="?([^";\s]+)/i.exec(contentType)?.[1] ?? 'utf-8';
  if (!/^(utf-?8|us-ascii)$/i.test(charset)) throw new Refusal('unsupported-type', 'Http.charset');
  const mediaType = mediaTypeOf(request);
  if (mediaType === JSON_TYPE || mediaType === FORM_TYPE || mediaType === '') return;
  if (!acceptedTypes(request.method, operation).includes(mediaType)) {
    throw new Refusal('unsupported-type', msg('Http.mediaType', { type: JSON_TYPE }));
  }
  if (mediaType === JSON_API_TYPE) requirePlainContentType(contentType);
}

function isTooDeep(value: unknown, depth = 1): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth > LIMITS.jsonDepth || Object.values(value).some((inner) => isTooDeep(inner, depth + 1));
}

function parseJson(text: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new Refusal('malformed', text.trim() ? msg('Http.notJson', { reason: messageOf(error) }) : 'Http.emptyBody');
  }
  if (isTooDeep(value)) throw new Refusal('malformed', msg('Http.tooDeep', { max: LIMITS.jsonDepth }));
  return value;
}

/** The body as JSON values that are not yet checked, and the dialect that they were unwrapped from. */
export function parseBody(call: Call, operation: Endpoint, bytes: Uint8Array): { json: unknown; dialect?: Dialect } {
  const { body: codec, forms, offers } = operation;
  if (!codec || (bytes.length === 0 && codec.safeParse(undefined).success)) return { json: undefined };
  const text = utf8(bytes);
  const mediaType = mediaTypeOf(call.request);
  if (mediaType === FORM_TYPE && /^[^\s[{"=]+=/.test(text)) {
    if (!forms) throw new Refusal('unsupported-type', msg('Http.mediaType', { type: JSON_TYPE }));
    return { json: fromPairs(codec, text) };
  }
  const json = parseJson(text);
  const dialect = offers?.find((offer) => offer.mediaType === mediaType)?.dialect;
  return { json: dialect ? dialect.unwrap(json, call) : json, dialect };
}

export function decodeQuery(url: URL, { query: codec }: Endpoint, dialect?: Dialect): unknown {
  if (!codec) return undefined;
  if (!dialect) return decode(codec, fromPairs(codec, url.search.slice(1)), 'query');
  try {
    return decode(codec, fromPairs(codec, dialect.query(url)), 'query');
  } catch (error) {
    // JSON:API answers a bad parameter with 400.
    throw isRefusal(error) ? new Refusal('malformed', error.reason, { faults: error.faults }) : error;
  }
}
