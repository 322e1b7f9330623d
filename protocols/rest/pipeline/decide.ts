import { identify } from '@/core/accounts/identify';
import { spendRequest } from '@/core/accounts/rate-limit';
import { type Actor, requireAdmin, requireWritable } from '@/core/actor';
import { addressOf } from '@/lib/caller';
import { Refusal } from '@/lib/errors';
import { LIMITS } from '@/lib/limits';
import { msg } from '@/lib/messages';
import { readBody, refusePartialPut } from '@/protocols/body';
import type { HttpRequest, Reply } from '@/protocols/http';
import { pathParams } from '@/protocols/rest/paths';
import { type Call, METHODS, type Endpoint, type Resource } from '@/protocols/rest/resource';
import { allowedMethods } from './advice';
import { isPreflight, refuseCrossSite } from './cors';
import { decodeQuery, requireSupportedType } from './input';
import { chooseMediaType, JSON_TYPE } from './negotiation';
import { answerRead } from './reading';
import { answerWrite } from './writing';

const HTML_TYPE = 'text/html';

function unauthenticated(): Refusal {
  return new Refusal('unauthenticated', 'Http.unauthenticated');
}

/** Bad credentials count against their address, so that guessing is held to the limit too. */
async function authenticate({ headers }: HttpRequest, open: boolean): Promise<Actor | undefined> {
  const caller = await identify(headers);
  spendRequest(caller ?? { kind: 'address', address: addressOf(headers) });
  if (!caller && (!open || headers.has('authorization'))) throw unauthenticated();
  return caller;
}

/** A resource whose methods are all open answers 405 to anyone. */
function isOpen(resource: Resource, operation: Endpoint | undefined): boolean {
  if (!operation) return METHODS.every((method) => !resource[method] || resource[method].open === true);
  return typeof operation.open === 'function' ? operation.open() : operation.open === true;
}

function offeredTypes(
  resource: Resource,
  { returns, offers = [], produces = [] }: Endpoint,
  reading: boolean,
): string[] {
  const page = reading && resource.page ? [HTML_TYPE] : [];
  return [...(returns ? [JSON_TYPE] : []), ...offers.map(({ mediaType }) => mediaType), ...produces, ...page];
}

/** The one order in which every request is judged: 401, 429, 403, 405, 406, 413, 415, 404 or 410, 412, 400 or 422. */
export async function decide(resource: Resource, request: HttpRequest): Promise<Reply> {
  if (request.method === 'OPTIONS') return { status: 204, headers: {} };
  const method = METHODS.find((name) => name === (request.method === 'HEAD' ? 'GET' : request.method));
  const operation = method && resource[method];
  const reading = method === 'GET';

  const open = isOpen(resource, operation);
  // Reading what is open touches no credentials, and so no database.
  const caller = open && (reading || !operation) ? undefined : await authenticate(request, open);
  if (caller) resource.guard?.(caller);
  if (!reading) refuseCrossSite(request);
  if (!operation) throw new Refusal('method-not-allowed', msg('Http.methods', { methods: allowedMethods(resource) }));
  if (caller && !reading) requireWritable(caller);
  if (caller) operation.guard?.(caller);
  refusePartialPut(request);

  const offered = offeredTypes(resource, operation, reading);
  const mediaType = offered.length > 0 ? chooseMediaType(request, offered) : undefined;
  const bytes = reading ? undefined : await readBody(request, operation.upload?.maxBytes ?? LIMITS.bodyBytes);
  if (bytes) requireSupportedType(request, operation);

  const url = new URL(request.url);
  const representation = operation.offers?.find((offer) => offer.mediaType === mediaType);
  const query = decodeQuery(url, operation, representation?.dialect);
  // An open operation reads `caller`, and no other gets here without one.
  const call: Call = {
    request,
    url,
    params: pathParams(resource.path, url.pathname),
    actor: caller as Actor,
    caller,
    query,
    body: undefined,
  };
  if (mediaType === HTML_TYPE && resource.page)
    return { status: 303, headers: { location: await resource.page(call), 'content-length': '0' } };

  const plan = { operation, representation };
  return bytes ? answerWrite(resource, plan, call, bytes) : answerRead(resource, plan, call);
}

/** Only an admin may learn what is and is not under /api/admin. */
export async function decideMissing(request: HttpRequest): Promise<Reply> {
  if (isPreflight(request)) return { status: 204, headers: {} };
  const caller = /^\/api\/admin(\/|$)/.test(new URL(request.url).pathname) && (await authenticate(request, false));
  if (caller) requireAdmin(caller);
  throw new Refusal('not-found', 'Http.noSuchRoute');
}
