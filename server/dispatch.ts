import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { REQUEST_ID_HEADER } from '@/lib/caller';
import { log } from '@/lib/log';
import { t } from '@/lib/messages';
import { replyOf, type Responder } from '@/protocols/http';
import { apiRoute } from './api-routes';
import { establishCaller } from './forwarding';
import type { NodeHandler } from './pages';
import { logRequest } from './request-log';
import { secureAnswer } from './security-headers';
import { answerPlainly, answerWith } from './web';

// Loaded on first use: most instances' requests never need an XML parser.
const calDav: Responder = async (request) =>
  replyOf(await (await import('@/protocols/caldav/index')).serveCalDav(request));
const feed: Responder = async (request) => replyOf(await (await import('@/protocols/caldav/feed')).serveFeed(request));

/** A client that is given only the host name asks the root itself. */
const ASKED_OF_ROOT = ['OPTIONS', 'PROPFIND', 'REPORT'];

/** These never go through Next, which refuses WebDAV's methods. */
function calendarRoute(method: string, pathname: string): Responder | undefined {
  if (pathname.startsWith('/feeds/')) return feed;
  const dav = /^\/(dav|\.well-known\/caldav)(\/|$)/.test(pathname);
  return dav || (pathname === '/' && ASKED_OF_ROOT.includes(method)) ? calDav : undefined;
}

/**
 * Turns an absolute target into a path and a Host header (RFC 9112, section 3.2.2), before anything reads either. Its
 * scheme is only a claim, and is dropped. Returns false if it names no host, or also a user.
 */
function takeAbsoluteTarget(incoming: IncomingMessage): boolean {
  const [, host, rest = ''] = /^https?:\/\/([^/?#]*)\/?(.*)$/i.exec(incoming.url ?? '') ?? [];
  if (host === undefined) return true;
  incoming.url = `/${rest}`;
  if (host.includes('@') || !URL.canParse(`http://${host}`)) return false;
  incoming.headers.host = host;
  return true;
}

/** Sends each request to CalDAV, an API route module or Next. Without `direct` the API goes through Next, to reload. */
export function dispatch(pages: NodeHandler, { direct }: { direct: boolean }): RequestListener {
  async function answer(incoming: IncomingMessage, outgoing: ServerResponse, origin: string): Promise<void> {
    const { url = '', method = 'GET' } = incoming;
    if (method === 'OPTIONS' && url === '*') return void outgoing.writeHead(204).end();
    if (!url.startsWith('/') || !URL.canParse(origin + url)) return answerPlainly(outgoing, 400, 'That is not a path.');
    if (method === 'TRACE')
      return answerPlainly(outgoing.setHeader('allow', 'GET, HEAD'), 405, 'TRACE is not allowed.');
    const { pathname } = new URL(origin + url);
    const handler = calendarRoute(method, pathname) ?? (direct ? apiRoute(pathname) : undefined);
    return handler ? answerWith(handler, incoming, outgoing, origin + url) : pages(incoming, outgoing);
  }

  return (incoming, outgoing) => {
    const validHost = takeAbsoluteTarget(incoming);
    const { origin, requestId } = establishCaller(incoming);
    logRequest(incoming, outgoing, requestId);
    outgoing.setHeader(REQUEST_ID_HEADER, requestId);
    secureAnswer(outgoing, origin);
    if (!validHost) return answerPlainly(outgoing, 400, 'The target must name a host, and no user or password.');
    answer(incoming, outgoing, origin).catch((err: unknown) => {
      log().error({ err, requestId }, 'Request failed');
      if (outgoing.headersSent) outgoing.destroy();
      else answerPlainly(outgoing, 500, t('Server.faultWithId', { requestId }));
    });
  };
}
