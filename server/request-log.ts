import type { IncomingMessage, ServerResponse } from 'node:http';
import { config } from '@/lib/config';
import { log } from '@/lib/log';
import { MAX_LOGGED_BYTES, type RawBody } from '@/lib/log/bodies';
import { type LogFilter, requestFilters } from '@/lib/log/filters';

/** The status that nginx logs for a client that left before the answer began. */
const CLIENT_LEFT = 499;

let filters: LogFilter | undefined;

/** Copies the start of the body as it arrives. Listening for `data` would take it away from the handler. */
function watchBody(incoming: IncomingMessage): () => RawBody | undefined {
  const chunks: Buffer[] = [];
  let size = 0;
  const push = incoming.push.bind(incoming);
  incoming.push = (chunk: Buffer | null) => {
    if (chunk && size <= MAX_LOGGED_BYTES) chunks.push(chunk);
    size += chunk?.length ?? 0;
    return push(chunk);
  };
  const contentType = incoming.headers['content-type'] ?? '';
  return () => (incoming.complete ? { contentType, bytes: Buffer.concat(chunks) } : undefined);
}

/** Counts the body's bytes after compression, without headers or chunk framing. */
function countSent(outgoing: ServerResponse): () => number {
  let bytes = 0;
  for (const name of ['write', 'end'] as const) {
    const send = outgoing[name].bind(outgoing) as (...args: unknown[]) => never;
    outgoing[name] = (...args: unknown[]) => {
      const [chunk] = args;
      if (typeof chunk === 'string' || chunk instanceof Uint8Array) bytes += Buffer.byteLength(chunk);
      return send(...args);
    };
  }
  return () => (outgoing.req.method === 'HEAD' ? 0 : bytes);
}

/** Writes one line when the answer has ended. */
export function logRequest(incoming: IncomingMessage, outgoing: ServerResponse, requestId: string): void {
  if (!log().isLevelEnabled('info')) return;
  const began = performance.now();
  const { method = '', url: path = '' } = incoming;
  const received = config().log.bodies ? watchBody(incoming) : undefined;
  const sent = countSent(outgoing);

  async function writeLine(): Promise<void> {
    const status = outgoing.headersSent ? outgoing.statusCode : CLIENT_LEFT;
    const durationMs = Math.round((performance.now() - began) * 10) / 10;
    filters ??= requestFilters(config().log);
    const entry = await filters({ method, path, status, durationMs, bytes: sent(), requestId, raw: received?.() });
    if (entry) log().info(entry);
  }

  outgoing.once('close', () => {
    writeLine().catch((err: unknown) => log().error({ err, requestId }, 'Could not log a request'));
  });
}
