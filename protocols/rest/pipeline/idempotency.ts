import { onlyOnce } from '@/core/replays';
import { Refusal } from '@/lib/errors';
import { sha256 } from '@/lib/secrets';
import type { Reply } from '@/protocols/http';
import { canonicalPath, pathLike } from '@/protocols/rest/paths';
import type { Call, Endpoint } from '@/protocols/rest/resource';
import { textOf } from './reply';

/** What the request made, or else the list or item that its path begins with. */
function placeOf({ url }: Call, { headers }: Reply): string | undefined {
  const changed = /^\/api\/checklist(item)?s\/[^/]+/.exec(canonicalPath(url.pathname))?.[0];
  const path = headers.location ?? (changed && pathLike(url, changed));
  // Lists and items are read with the query that they are written with. An import's is about its file.
  return path && path + (path.startsWith('/api/import') ? '' : url.search);
}

/** For the retries of an answer that is too large to keep. Null if there is nowhere to send them. */
function briefly(call: Call, operation: Endpoint, reply: Reply & { body?: string }): Reply | null {
  if (operation.abridge && reply.body) return { ...reply, body: operation.abridge(reply.body) };
  const location = placeOf(call, reply);
  return location ? { status: 303, headers: { location, 'content-length': '0' } } : null;
}

/** With an Idempotency-Key, a POST is carried out once however often it is sent. */
export async function idempotently(
  call: Call,
  operation: Endpoint,
  bytes: Uint8Array,
  perform: () => Promise<Reply>,
): Promise<Reply> {
  const { request, url } = call;
  // The header is defined as a quoted string, and most clients leave the quotes out.
  const key = request.headers.get('idempotency-key')?.replace(/^"(.*)"$/, '$1');
  if (key === undefined || request.method !== 'POST') return perform();
  if (!/^[\x20-\x7e]{1,255}$/.test(key)) throw new Refusal('malformed', 'Http.badKey');

  const fingerprint = `${canonicalPath(url.pathname)}${url.search} ${sha256(bytes)}`;
  const { answer, replayed } = await onlyOnce(
    call.caller,
    { key, fingerprint, days: operation.replayDays ?? 1 },
    async () => {
      const reply = await perform();
      const whole = { ...reply, body: reply.body && (await textOf(reply)) };
      return { answer: JSON.stringify(whole), brief: () => JSON.stringify(briefly(call, operation, whole)) };
    },
  );
  const reply = JSON.parse(answer) as Reply | null;
  if (!reply) throw new Refusal('conflict', 'Http.replayTooLarge');
  return replayed ? { ...reply, headers: { ...reply.headers, 'idempotent-replayed': 'true' } } : reply;
}
