import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import Negotiator from 'negotiator';
import { STATIC_FOLDER } from '@/lib/next-internals';
import { packageRoot } from '@/lib/package-root';

/** No folder's name has a dot, so a path that matches cannot climb out. */
const BUILT = /^\/_next\/static\/((?:[\w()[\]-]+\/)+[\w.-]+\.(js|css))$/;
const TYPES = { js: 'text/javascript; charset=utf-8', css: 'text/css; charset=utf-8' };

/** Sends a script or stylesheet as the build compressed it. Returns false where that is left to Next. */
export async function sendCompressed(incoming: IncomingMessage, outgoing: ServerResponse): Promise<boolean> {
  const [, file, kind] = BUILT.exec((incoming.url ?? '').replaceAll('%5B', '[').replaceAll('%5D', ']')) ?? [];
  if (!file || incoming.method !== 'GET') return false;
  const encoding = ['br', 'gzip'].find((name) => new Negotiator(incoming).encoding([name]));
  if (!encoding) return false;
  const path = join(packageRoot.path, STATIC_FOLDER, `${file}.${encoding === 'br' ? 'br' : 'gz'}`);
  const body = await readFile(path).catch(() => undefined);
  if (!body) return false;
  outgoing.writeHead(200, {
    'content-type': TYPES[kind as keyof typeof TYPES],
    'content-encoding': encoding,
    'content-length': body.length,
    'cache-control': 'public, max-age=31536000, immutable',
    vary: 'Accept-Encoding',
  });
  outgoing.end(body);
  return true;
}
