// Between Node's HTTP objects and the protocols'.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { ReadableStream as NodeStream } from 'node:stream/web';
import { SECOND } from '@/lib/time';
import type { HttpRequest, Responder } from '@/protocols/http';
import { headersOf } from './forwarding';

/** How long the rest of a refused body is thrown away, so that the client gets to read the refusal. */
const LINGER = 5 * SECOND;

function toRequest(incoming: IncomingMessage, url: string): HttpRequest {
  // Read on demand. Leaving off early keeps the socket open for the answer.
  const body = { [Symbol.asyncIterator]: () => incoming.iterator({ destroyOnReturn: false }) };
  return { method: incoming.method ?? 'GET', url, headers: headersOf(incoming), body };
}

function discardRest(incoming: IncomingMessage): void {
  if (incoming.complete) return;
  const timer = setTimeout(() => incoming.destroy(), LINGER).unref();
  incoming.once('end', () => clearTimeout(timer)).resume();
}

export async function answerWith(
  handler: Responder,
  incoming: IncomingMessage,
  outgoing: ServerResponse,
  url: string,
): Promise<void> {
  const { status, headers, body } = await handler(toRequest(incoming, url));
  discardRest(incoming);
  outgoing.writeHead(status, headers);
  if (!(body instanceof ReadableStream)) return void outgoing.end(body);
  outgoing.flushHeaders();
  await pipeline(Readable.fromWeb(body as NodeStream), outgoing).catch((error: unknown) => {
    // A client that leaves is how a stream usually ends.
    if ((error as NodeJS.ErrnoException).code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
  });
}

export function answerPlainly(outgoing: ServerResponse, status: number, text: string): void {
  discardRest(outgoing.req);
  outgoing
    .writeHead(status, { 'content-type': 'text/plain; charset=utf-8', 'cache-control': 'no-store' })
    .end(`${text}\n`);
}
