// A reply's body, as text and as the bytes to send.
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { HttpRequest, Reply } from '@/protocols/http';
import { acceptsGzip } from './negotiation';
import { gzipTag } from './tags';

const WORTHWHILE_BYTES = 1024;

export async function textOf({ body }: Reply): Promise<string> {
  return typeof body === 'string' ? body : new Response(body).text();
}

/** Turns a text body into bytes, compressed if that is wanted and worth it. Done here so that the tag can say so. */
export async function compress(request: HttpRequest, reply: Reply): Promise<Reply> {
  if (typeof reply.body !== 'string') return reply;
  const bytes = Buffer.from(reply.body);
  if (bytes.length < WORTHWHILE_BYTES || !acceptsGzip(request)) return { ...reply, body: bytes };
  const { etag } = reply.headers;
  const headers = { ...reply.headers, 'content-encoding': 'gzip', ...(etag && { etag: gzipTag(etag) }) };
  return { ...reply, headers, body: await promisify(gzip)(bytes) };
}
