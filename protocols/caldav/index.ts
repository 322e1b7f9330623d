import { identify } from '@/core/accounts/identify';
import { spendRequest } from '@/core/accounts/rate-limit';
import { isCrossSite } from '@/lib/caller';
import { Refusal } from '@/lib/errors';
import { msg } from '@/lib/messages';
import type { HttpRequest } from '@/protocols/http';
import { STATUSES } from '@/protocols/rest/pipeline/problem';
import { emptyAnswer, errorAnswer, Unmet } from './answers';
import { answering } from './door';
import { checkIfHeader } from './if-header';
import { ALL_METHODS, allowedFor, perform } from './methods';
import { ROOT_PATH, type DavTarget, targetOf } from './paths';
import { href, tag } from './xml';

const COMPLIANCE = '1, 3, calendar-access, extended-mkcol';
const SAFE_METHODS = ['GET', 'HEAD', 'PROPFIND', 'REPORT'];

function refuse(refusal: Refusal, path: string, target: DavTarget | undefined): Response {
  const { code, message } = refusal;
  if (refusal instanceof Unmet) return errorAnswer(refusal.status, message, refusal.condition);
  // By this condition DAVx5 knows to drop a change that it may not make, and not to retry it for ever.
  const privileges = tag('d:need-privileges', tag('d:resource', href(path) + tag('d:privilege', tag('d:write'))));
  const answer = errorAnswer(STATUSES[code], message, code === 'forbidden' ? privileges : '');
  if (code === 'unauthenticated') answer.headers.set('www-authenticate', 'Basic realm="Ticklist", charset="UTF-8"');
  if (code === 'method-not-allowed' && target) answer.headers.set('allow', allowedFor(target));
  return answer;
}

/** Everything under /dav/, and the addresses from which clients find it. */
export async function serveCalDav(request: HttpRequest): Promise<Response> {
  const { method, headers, url } = request;
  const { pathname } = new URL(url);
  let target: DavTarget | undefined;

  async function decide(): Promise<Response> {
    if (pathname.startsWith('/.well-known/')) return emptyAnswer(301, { location: ROOT_PATH });
    if (method === 'OPTIONS') return emptyAnswer(200, { allow: ALL_METHODS });
    const actor = await identify(headers);
    if (actor?.kind !== 'user') {
      throw new Refusal('unauthenticated', 'CalDav.unauthenticated');
    }
    spendRequest(actor);
    if (!SAFE_METHODS.includes(method) && isCrossSite(headers)) {
      throw new Refusal('forbidden', 'CalDav.crossSite');
    }
    target = targetOf(actor, url);
    if (!target) throw new Refusal('not-found', msg('CalDav.notFound', { root: ROOT_PATH }));
    const call = { request, actor, target };
    // A change checks it for itself, in its transaction.
    if (SAFE_METHODS.includes(method)) await checkIfHeader(call);
    return perform(call);
  }

  const answer = await answering(request, decide, (refusal) => refuse(refusal, pathname, target));
  answer.headers.set('dav', COMPLIANCE);
  return answer;
}
