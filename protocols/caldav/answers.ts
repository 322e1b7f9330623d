import { STATUS_CODES } from 'node:http';
import { breathe } from '@/formats/breathe';
import { Refusal, type RefusalCode } from '@/lib/errors';
import type { Message } from '@/lib/messages';
import type { HttpRequest } from '@/protocols/http';
import { acceptsGzip } from '@/protocols/rest/pipeline/negotiation';
import { STATUSES } from '@/protocols/rest/pipeline/problem';
import { documentStart, escapeXml, href, tag } from './xml';

const XML_TYPE = 'application/xml; charset=utf-8';
const PIECE = 64 * 1024;

/** A refusal that names the WebDAV or CalDAV condition that it failed. */
export class Unmet extends Refusal {
  constructor(
    /** As XML. */
    readonly condition: string,
    reason: Message,
    code: RefusalCode = 'forbidden',
    readonly status = STATUSES[code],
  ) {
    super(code, reason);
  }
}

export function answer(status: number, type: string, text: string, headers: Record<string, string> = {}): Response {
  const body = Buffer.from(text);
  return new Response(body, {
    status,
    headers: { 'content-type': type, 'content-length': String(body.length), ...headers },
  });
}

export function emptyAnswer(status: number, headers: Record<string, string> = {}): Response {
  const length: Record<string, string> = status === 204 || status === 304 ? {} : { 'content-length': '0' };
  return new Response(null, { status, headers: { ...length, ...headers } });
}

export function textAnswer(status: number, text: string): Response {
  return answer(status, 'text/plain; charset=utf-8', `${text}\n`);
}

export function errorAnswer(status: number, message: string, condition = ''): Response {
  const content = condition + tag('{urn:ticklist}message', escapeXml(message));
  return answer(status, XML_TYPE, `${documentStart('d:error')}${content}</d:error>\n`);
}

export function statusTag(status: number): string {
  return tag('d:status', `HTTP/1.1 ${status} ${STATUS_CODES[status]}`);
}

export function propstat(status: number, properties: string[], description = ''): string {
  if (properties.length === 0) return '';
  const why = description && tag('d:responsedescription', escapeXml(description));
  return tag('d:propstat', tag('d:prop', properties.join('')) + statusTag(status) + why);
}

export function response(path: string, content: string): string {
  return tag('d:response', href(path) + content);
}

type Parts = AsyncIterable<string> | Iterable<string>;

async function* pieces(parts: Parts): AsyncGenerator<Uint8Array<ArrayBuffer>, undefined> {
  let piece = documentStart('d:multistatus');
  for await (const part of parts) {
    piece += part;
    if (piece.length < PIECE) continue;
    yield Buffer.from(piece);
    piece = '';
    await breathe();
  }
  yield Buffer.from(`${piece}</d:multistatus>\n`);
}

/** A short answer goes out whole. A long one is written as the client reads it. */
export async function multistatus(request: HttpRequest, parts: Parts): Promise<Response> {
  const source = pieces(parts);
  const { value: first = new Uint8Array() } = await source.next();
  const headers = { 'content-type': XML_TYPE };
  if (first.length < PIECE) {
    return new Response(first, { status: 207, headers: { ...headers, 'content-length': String(first.length) } });
  }
  const stream = new ReadableStream<Uint8Array<ArrayBuffer>>({
    start: (controller) => controller.enqueue(first),
    async pull(controller) {
      const { value } = await source.next();
      if (value) controller.enqueue(value);
      else controller.close();
    },
    cancel: async () => void (await source.return(undefined)),
  });
  if (!acceptsGzip(request)) return new Response(stream, { status: 207, headers });
  const packed = stream.pipeThrough(new CompressionStream('gzip'));
  return new Response(packed, { status: 207, headers: { ...headers, 'content-encoding': 'gzip' } });
}
