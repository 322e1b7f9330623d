import { atomically } from '@/core/transactions';
import { isRefusal, Refusal } from '@/lib/errors';
import type { Reply } from '@/protocols/http';
import { checkPreconditions, PRECONDITIONS } from '@/protocols/preconditions';
import { decode } from '@/protocols/rest/codecs/strict';
import { canonicalPath } from '@/protocols/rest/paths';
import type { Call, Dialect, Resource, ResourceState } from '@/protocols/rest/resource';
import { idempotently } from './idempotency';
import { decodeQuery, parseBody } from './input';
import { hashedState, perform, plainJson, type Plan } from './render';
import { currentOf } from './tags';

async function stateByReading({ GET }: Resource, call: Call): Promise<ResourceState | undefined> {
  const answer = await GET?.handle({ ...call, query: decodeQuery(new URL(call.url.pathname, call.url), GET) });
  if (!GET || !answer || answer instanceof Response) return undefined;
  return answer.state ?? hashedState(plainJson(GET, answer), answer.next);
}

/** Refuses with 404 or 410, unless the operation may be about to create the resource. */
async function currentState(resource: Resource, { operation }: Plan, call: Call): Promise<ResourceState | undefined> {
  try {
    return await (resource.state ? resource.state(call) : stateByReading(resource, call));
  } catch (error) {
    if (operation.creates === 'sometimes' && isRefusal(error) && error.code === 'not-found') return undefined;
    throw error;
  }
}

function requirePreconditions(call: Call, state: ResourceState | undefined): void {
  try {
    checkPreconditions(call.request, state && currentOf(state));
  } catch (error) {
    throw state?.readOnly ? new Refusal('forbidden', 'Access.viewOnly') : error;
  }
}

export async function answerWrite(resource: Resource, plan: Plan, call: Call, bytes: Uint8Array): Promise<Reply> {
  const { request, url } = call;
  const { operation } = plan;
  let dialect: Dialect | undefined;
  let act: () => Promise<Reply>;
  const relocate = (error: unknown): unknown => dialect?.relocate(error) ?? error;

  // Decoded before any transaction begins, but refused only once the target and the preconditions have passed.
  try {
    const parsed = parseBody(call, operation, bytes);
    dialect = parsed.dialect;
    const ready = { ...call, body: operation.body ? decode(operation.body, parsed.json) : operation.upload && bytes };
    if (operation.before) await operation.before(ready);
    act = async () => {
      try {
        return (await perform(plan, ready)).reply;
      } catch (error) {
        throw relocate(error);
      }
    };
  } catch (error) {
    act = async () => {
      if (Object.keys(call.params).length > 0) await currentState(resource, plan, call);
      throw relocate(error);
    };
  }

  /** In the write's own transaction, so that of many racing writers exactly one wins. */
  async function checkAndAct(): Promise<Reply> {
    requirePreconditions(call, await currentState(resource, plan, call));
    return act();
  }

  const conditional = PRECONDITIONS.some((name) => request.headers.has(name));
  return idempotently(
    call,
    operation,
    bytes,
    conditional ? () => atomically(checkAndAct, canonicalPath(url.pathname)) : act,
  );
}
