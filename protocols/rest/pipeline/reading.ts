import { LRUCache } from 'lru-cache';
import { consistently } from '@/core/transactions';
import { sha256 } from '@/lib/secrets';
import { singleton } from '@/lib/singleton';
import type { Reply } from '@/protocols/http';
import { checkPreconditions } from '@/protocols/preconditions';
import type { Call, Resource, ResourceState } from '@/protocols/rest/resource';
import { acceptsGzip } from './negotiation';
import { perform, type Plan, variantOf } from './render';
import { compress, textOf } from './reply';
import { currentOf, validators } from './tags';

const MB = 1024 * 1024;

/** Keyed by state, which every request reads from the database afresh, so an entry is never stale: only unused. */
const bodies = singleton('bodies', () => new LRUCache<string, Reply>({ maxSize: 24 * MB, maxEntrySize: 4 * MB }));

const making = new Map<string, Promise<Reply>>();

function notModified(call: Call, state: ResourceState, variant: string): Reply | undefined {
  const matched = checkPreconditions(call.request, currentOf(state, variant));
  if (matched === undefined) return undefined;
  // The client's own tag says whether its copy was compressed.
  return { status: 304, headers: { ...validators(state, variant), ...(matched !== '*' && { etag: `"${matched}"` }) } };
}

function cacheKey({ url, request, caller }: Call, state: ResourceState, variant: string): string {
  // One person's tokens are not all told the same.
  const who = caller?.kind === 'user' ? [caller.userId, caller.listsOnly, caller.onlyChecklistId] : caller?.kind;
  return [url.origin, url.pathname, state.tag, variant, who, acceptsGzip(request)].join(' ');
}

/** No version covers such an answer, so its tag also hashes the body. It still begins with the state, for If-Match. */
async function answerCompound(plan: Plan, call: Call): Promise<Reply> {
  const { reply, state } = await consistently(() => perform(plan, call));
  if (!state) return reply;
  const variant = `${variantOf(plan, call)}-${sha256(await textOf(reply)).slice(0, 16)}`;
  const { 'last-modified': _, ...headers } = reply.headers;
  const undated = { tag: state.tag };
  return notModified(call, undated, variant) ?? { ...reply, headers: { ...headers, ...validators(undated, variant) } };
}

async function encodeAndKeep(plan: Plan, call: Call, variant: string): Promise<Reply> {
  const { reply, state } = await perform(plan, call);
  const encoded = await compress(call.request, reply);
  if (state && encoded.body instanceof Uint8Array) {
    bodies.set(cacheKey(call, state, variant), encoded, { size: encoded.body.length + 1024 });
  }
  return encoded;
}

/** Readers who miss together wait for one answer, unless it fails or is a stream: then each makes their own. */
async function share(key: string, make: () => Promise<Reply>): Promise<Reply> {
  const pending = making.get(key);
  const theirs = pending && (await pending.catch(() => undefined));
  if (theirs?.body instanceof Uint8Array) return theirs;
  const ours = make();
  making.set(key, ours);
  return ours.finally(() => making.delete(key));
}

export async function answerRead(resource: Resource, plan: Plan, call: Call): Promise<Reply> {
  if (plan.representation?.dialect?.showsOthers(call.url)) return answerCompound(plan, call);
  const variant = variantOf(plan, call);
  const known = await resource.state?.(call);
  if (known) {
    const key = cacheKey(call, known, variant);
    return notModified(call, known, variant) ?? bodies.get(key) ?? share(key, () => encodeAndKeep(plan, call, variant));
  }

  const { reply, state } = await perform(plan, call);
  return (state && notModified(call, state, variant)) ?? reply;
}
