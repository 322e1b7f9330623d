import { randomUUID } from 'node:crypto';
import { ownServer, REQUEST_ID_HEADER } from '@/lib/caller';
import { currentLanguage, inLanguage, languageFor } from '@/lib/messages/catalogue';
import type { HttpRequest, Reply, Responder } from '@/protocols/http';
import type { Method, Resource } from '@/protocols/rest/resource';
import { advice } from './advice';
import { corsHeaders } from './cors';
import { decide, decideMissing } from './decide';
import { problemReply } from './problem';
import { compress } from './reply';

/** A Next route handler. Our own server calls its `respond`, and is spared the making of web objects. */
export interface Handler {
  (request: Request): Promise<Response>;
  respond: Responder;
}

type Route = Record<Method | 'HEAD' | 'OPTIONS', Handler>;

const VARY = 'Accept, Accept-Charset, Accept-Encoding, Accept-Language, Authorization, Cookie, Origin';

async function respond(request: HttpRequest, answer: Promise<Reply>, resource?: Resource): Promise<Reply> {
  const requestId = (ownServer.running && request.headers.get(REQUEST_ID_HEADER)) || randomUUID();
  const reply = await answer.catch((error: unknown) => problemReply(error, request, requestId));
  const { status, headers, body } = await compress(request, reply);
  const reading = request.method === 'GET' || request.method === 'HEAD';
  if (request.method === 'HEAD' && body instanceof ReadableStream) await body.cancel();
  return {
    status,
    body: request.method === 'HEAD' ? undefined : body,
    headers: {
      // no-transform, because a proxy that compresses alters the tag, and some clients refuse a weak one.
      'cache-control': reading ? 'private, no-cache, no-transform' : 'no-store, no-transform',
      vary: VARY,
      [REQUEST_ID_HEADER]: requestId,
      ...(body && { 'content-language': currentLanguage() }),
      ...(body instanceof Uint8Array && { 'content-length': String(body.length) }),
      ...(resource && advice(resource, request, status)),
      ...corsHeaders(request),
      ...headers,
    },
  };
}

function everyMethod(answer: Responder): Route {
  const responder: Responder = (request) =>
    inLanguage(languageFor(request.headers.get('accept-language')), () => answer(request));
  const forNext = async (request: Request): Promise<Response> => {
    const { body, ...rest } = await responder(request);
    return new Response(body, rest);
  };
  const handler = Object.assign(forNext, { respond: responder });
  return {
    GET: handler,
    HEAD: handler,
    POST: handler,
    PUT: handler,
    PATCH: handler,
    DELETE: handler,
    OPTIONS: handler,
  };
}

/** A resource as a route module. Every method is exported, so that the pipeline and not Next answers 405. */
export function route(resource: Resource): Route {
  return everyMethod((request) => respond(request, decide(resource, request), resource));
}

export function missingRoute(): Route {
  return everyMethod((request) => respond(request, decideMissing(request)));
}
