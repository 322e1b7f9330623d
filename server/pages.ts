import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { isCrossSite, PATH_HEADER, publicOrigin, requestOrigin } from '@/lib/caller';
import { LIMITS } from '@/lib/limits';
import { logConsole } from '@/lib/log';
import { t } from '@/lib/messages';
import { inLanguage, languageFor } from '@/lib/messages/catalogue';
import { OWN_ORIGIN_VARIABLE, TRUSTED_HOST_HEADER, withoutCacheKey } from '@/lib/next-internals';
import { packageRoot } from '@/lib/package-root';
import { isApiPath } from '@/protocols/rest/paths';
import { headersOf } from './forwarding';
import { securePage } from './security-headers';
import { sendCompressed } from './static-files';
import { answerPlainly } from './web';

export type NodeHandler = (incoming: IncomingMessage, outgoing: ServerResponse) => Promise<void>;

interface Options {
  dev: boolean;
  server: Server;
  /** Where this process can reach itself. */
  local: string;
}

async function startNext({ dev, server, local }: Options): Promise<NodeHandler> {
  process.env[OWN_ORIGIN_VARIABLE] = local;
  if (!dev) logConsole();
  const { default: next } = await import('next');
  const { hostname, port } = new URL(local);
  const app = next({ dev, dir: packageRoot.path, httpServer: server, hostname, port: Number(port) });
  await app.prepare();
  return app.getRequestHandler();
}

function refusal(incoming: IncomingMessage): [status: number, text: string] | undefined {
  if (incoming.method === 'GET' || incoming.method === 'HEAD') return undefined;
  if (isCrossSite(headersOf(incoming))) {
    return [403, t('Server.crossSite')];
  }
  const limit = LIMITS.bodyBytes + (/^\/import\b/.test(incoming.url ?? '') ? LIMITS.importBytes : 0);
  return Number(incoming.headers['content-length']) > limit ? [413, t('Server.tooMuch')] : undefined;
}

/** Next's own handler, loaded on first use. */
export function pageHandler(options: Options): NodeHandler {
  let started: Promise<NodeHandler> | undefined;
  const answer: NodeHandler = async (incoming, outgoing) => {
    const { headers, url = '/' } = incoming;
    if (!options.dev && (await sendCompressed(incoming, outgoing))) return;
    // In development the API goes through Next too, and makes its own checks.
    const refused = options.dev && isApiPath(url) ? undefined : refusal(incoming);
    if (refused) return answerPlainly(outgoing, ...refused);
    // A proxy that adds `Referrer-Policy: no-referrer` makes browsers hide the origin of our own forms.
    if (headers.origin === 'null' && headers['sec-fetch-site'] === 'same-origin') {
      headers.origin = publicOrigin(headersOf(incoming));
    }
    // Next repeats the check against this header alone, knowing nothing of PUBLIC_URL.
    if (headers.origin && URL.canParse(headers.origin)) headers[TRUSTED_HOST_HEADER] = new URL(headers.origin).host;
    headers[PATH_HEADER] = withoutCacheKey(url);
    // Next takes the nonce for its scripts from the request.
    headers['content-security-policy'] = securePage(outgoing, requestOrigin(headersOf(incoming)), options.dev);
    await (
      await (started ??= startNext(options))
    )(incoming, outgoing);
  };
  return (incoming, outgoing) =>
    inLanguage(languageFor(incoming.headers['accept-language']), () => answer(incoming, outgoing));
}
