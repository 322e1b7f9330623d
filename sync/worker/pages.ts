import { SECOND } from '@/lib/time';
import { isAlive } from '@/sync/api';
import { SHELL_PATH, worksOffline } from '@/sync/paths';
import { keptFile } from './files';

/** A page that takes longer may be on a dead network or a busy server. Asking for /alive tells which. */
const PATIENCE = 1.5 * SECOND;
const ALIVE_WITHIN = 2 * SECOND;
const LONGEST_WAIT = 15 * SECOND;
const GATEWAY_ERRORS = [502, 503, 504];
/** A proxy asking who this is. Its page must be seen. */
const CHALLENGES = [401, 403, 407];

const alive = (): Promise<boolean> => isAlive((path, init) => fetch(path, init), ALIVE_WITHIN);

/** When a link within the site fails, Next loads the page whole, and that need not wait again. */
let justFailed: { pathname: string; at: number } | undefined;

async function untilStalled(done: AbortSignal): Promise<undefined> {
  for (const began = Date.now(); Date.now() - began < LONGEST_WAIT;) {
    await new Promise((resolve) => setTimeout(resolve, PATIENCE));
    if (done.aborted || !(await alive())) break;
  }
  return undefined;
}

/** Undefined for an error that a proxy gave because it could not reach the server. */
async function unlessProxyError(response: Response): Promise<Response | undefined> {
  const { status } = response;
  return status < 400 || CHALLENGES.includes(status) || (await alive()) ? response : undefined;
}

/** For a page that the copy cannot stand in for, so it is waited for however long it takes. */
function patiently(request: Request): Promise<Response | undefined> {
  return fetch(request).then(unlessProxyError, () => undefined);
}

/** The whole answer, since half a page is no use. Undefined if the server cannot be reached in good time. */
async function fromServer(request: Request): Promise<Response | undefined> {
  const done = new AbortController();
  const answer = fetch(request).then(async (response) => {
    await response.clone().arrayBuffer();
    return GATEWAY_ERRORS.includes(response.status) ? undefined : unlessProxyError(response);
  });
  const response = await Promise.race([answer, untilStalled(done.signal)]).catch(() => undefined);
  done.abort();
  return response;
}

/** Pages are never kept, as they are personal. One that cannot be fetched is drawn by the shell, at its own address. */
export async function wholePage(request: Request, pathname: string): Promise<Response> {
  const shell = async (): Promise<Response> => (await keptFile(SHELL_PATH)) ?? fetch(request);
  if (!worksOffline(pathname)) return (await patiently(request)) ?? shell();
  const known = justFailed?.pathname === pathname && Date.now() - justFailed.at < 2 * SECOND;
  justFailed = undefined;
  return (known ? undefined : await fromServer(request)) ?? shell();
}

/** What Next fetches when a link is followed. Any error status makes it load the page whole. */
export async function partOfPage(request: Request, pathname: string): Promise<Response> {
  const response = await (worksOffline(pathname) ? fromServer(request) : patiently(request));
  if (response) return response;
  justFailed = { pathname, at: Date.now() };
  return new Response(null, { status: 503 });
}
