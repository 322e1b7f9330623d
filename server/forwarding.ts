import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { ADDRESS_HEADER, ORIGIN_HEADER, REQUEST_ID_HEADER } from '@/lib/caller';
import { config } from '@/lib/config';
import { log } from '@/lib/log';
import type { HttpRequest } from '@/protocols/http';

export function headersOf({ headers }: IncomingMessage): HttpRequest['headers'] {
  return { get: (name) => headers[name]?.toString() ?? null, has: (name) => headers[name] !== undefined };
}

/** Each proxy appends to these headers, so only the last `TRUST_PROXY` entries can be believed. */
function forwarded(request: IncomingMessage, name: string): string | undefined {
  const { trustProxy } = config();
  const entries = request.headers[`x-forwarded-${name}`]?.toString().split(',');
  return trustProxy === 0 ? undefined : entries?.at(-Math.min(trustProxy, entries.length))?.trim();
}

/** Some proxies add the client's port, with which each connection would count as another caller. */
function bareAddress(text = ''): string | undefined {
  const [, bracketed, beforePort] = /^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/.exec(text) ?? [];
  const address = (bracketed ?? beforePort ?? text).toLowerCase().replace(/^::ffff:(?=\d+\.)/, '');
  return isIP(address) ? address : undefined;
}

let warned = false;

function clientAddress(request: IncomingMessage): string {
  const { headers, socket } = request;
  const { clientIpHeader, trustProxy } = config();
  // After a form, Next fetches the next page from this server, with the headers that it was given.
  if (trustProxy === 0 && headers['x-forwarded-for'] && !headers[REQUEST_ID_HEADER] && !warned) {
    warned = true;
    log().warn(
      'A request came with X-Forwarded-For, which is ignored. If Ticklist is behind a proxy, set TRUST_PROXY.',
    );
  }
  // Of several, the last is the nearest proxy's.
  const named = clientIpHeader && headers[clientIpHeader]?.toString().split(',').at(-1)?.trim();
  return (
    (named && bareAddress(named)) || (bareAddress(forwarded(request, 'for')) ?? bareAddress(socket.remoteAddress) ?? '')
  );
}

function isHost(text: string | undefined): text is string {
  return text !== undefined && /^[\w.:[\]-]+$/.test(text) && URL.canParse(`http://${text}`);
}

/** The host that the client asked for, with its port. */
function hostAsked(request: IncomingMessage, scheme: string): string {
  const host = [forwarded(request, 'host'), request.headers.host].find(isHost) ?? 'localhost';
  const port = forwarded(request, 'port') ?? '';
  // A proxy behind another, or in a container, may name a port that the browser never saw.
  const inner = port === '80' || port === '443' || request.headers.origin === `${scheme}://${host}`;
  return /^\d+$/.test(port) && !inner && isHost(`${host}:${port}`) ? `${host}:${port}` : host;
}

/** Replaces whatever the client claimed with its real address and origin, and gives the request an id. */
export function establishCaller(request: IncomingMessage): { origin: string; requestId: string } {
  const { headers } = request;
  const scheme = forwarded(request, 'proto')?.toLowerCase() === 'https' ? 'https' : 'http';
  const host = hostAsked(request, scheme);
  const { origin } = new URL(`${scheme}://${host}`);
  const requestId = randomUUID();

  headers[ADDRESS_HEADER] = headers['x-forwarded-for'] = clientAddress(request);
  headers[ORIGIN_HEADER] = origin;
  headers[REQUEST_ID_HEADER] = requestId;
  headers['x-forwarded-host'] = host;
  headers['x-forwarded-proto'] = scheme;
  return { origin, requestId };
}
