import { Refusal } from '@/lib/errors';
import { msg } from '@/lib/messages';
import type { HttpRequest } from '@/protocols/http';

/** RFC 9110, section 14.5: a part would otherwise be stored as the whole. */
export function refusePartialPut({ method, headers }: HttpRequest): void {
  if (method !== 'PUT' || !headers.has('content-range')) return;
  throw new Refusal('malformed', 'Http.contentRange');
}

/** The whole body, refused as soon as it is known to be too large, whether or not it said its length. */
export async function readBody({ headers, body }: HttpRequest, maxBytes: number): Promise<Buffer<ArrayBuffer>> {
  const tooLarge = (): Refusal => new Refusal('too-large', msg('Http.tooLarge', { megabytes: maxBytes / 1024 / 1024 }));
  if (Number(headers.get('content-length')) > maxBytes) throw tooLarge();
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of body ?? []) {
      if ((size += chunk.length) > maxBytes) break;
      chunks.push(chunk);
    }
  } catch (cause) {
    throw new Refusal('malformed', 'Http.cutShort', { cause });
  }
  if (size > maxBytes) throw tooLarge();
  return Buffer.concat(chunks);
}

const strictDecoder = new TextDecoder('utf-8', { fatal: true });

/** Drops a byte-order mark. */
export function utf8(bytes: Uint8Array): string {
  try {
    return strictDecoder.decode(bytes);
  } catch {
    throw new Refusal('malformed', 'Http.notUtf8');
  }
}
