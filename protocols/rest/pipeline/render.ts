import { z } from 'zod';
import { sha256 } from '@/lib/secrets';
import { type Reply, replyOf } from '@/protocols/http';
import { pageAt, pathLike } from '@/protocols/rest/paths';
import type { Answer, Call, Endpoint, Representation, ResourceState } from '@/protocols/rest/resource';
import { JSON_TYPE } from './negotiation';
import { validators } from './tags';

/** An operation, and the representation chosen for its answer. Without one it is plain JSON. */
export interface Plan {
  operation: Endpoint;
  representation?: Representation<unknown>;
}

/** The query is part of it because `?meta=true` changes the body but not the state. */
export function variantOf({ representation }: Plan, { url }: Call): string {
  return (representation?.name ?? 'json') + (url.search && `-${sha256(url.search).slice(0, 8)}`);
}

export function plainJson({ returns }: Endpoint, { value }: Answer<unknown>): string {
  return JSON.stringify(returns && z.encode(returns, value));
}

export function hashedState(json: string, next = ''): ResourceState {
  return { tag: sha256(json + next).slice(0, 22) };
}

/** Runs the handler and renders what it gives. */
export async function perform(plan: Plan, call: Call): Promise<{ reply: Reply; state?: ResourceState }> {
  const { operation, representation } = plan;
  const answer = await operation.handle(call);
  if (!answer) return { reply: { status: 204, headers: {} } };
  if (answer instanceof Response) return { reply: replyOf(answer) };

  const body = representation ? await representation.render(answer, call) : plainJson(operation, answer);
  const reading = call.request.method === 'GET' || call.request.method === 'HEAD';
  const state =
    answer.state ??
    (reading
      ? hashedState(!representation && typeof body === 'string' ? body : plainJson(operation, answer), answer.next)
      : undefined);
  const mediaType = representation?.mediaType ?? JSON_TYPE;
  const headers: Reply['headers'] = {
    'content-type': mediaType.startsWith('text/') ? `${mediaType}; charset=utf-8` : mediaType,
    ...(state && validators(state, variantOf(plan, call))),
  };
  if (answer.created) headers.location = pathLike(call.url, answer.created);
  if (answer.next)
    headers.link = `<${pageAt(call.url, answer.next, representation?.dialect?.cursorParameter)}>; rel="next"`;
  return { reply: { status: answer.created ? 201 : 200, headers, body }, state };
}
