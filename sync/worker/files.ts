import { SHELL_PATH } from '@/sync/paths';

/** Filled in by scripts/service-worker.js. */
declare const BUILD: { id: string; files: string[] };

const PREFIX = 'ticklist ';
/** A page in another language registers the worker under another address, and so gets a shell in that language. */
const LANGUAGE = new URLSearchParams(location.search).get('language') ?? 'en';
const CACHE = PREFIX + BUILD.id + location.search;
const ICONS = ['/icons/icon.svg', '/icons/icon-192.png', '/favicon.ico'];
/** Leaves connections free for the page. */
const AT_ONCE = 3;

/** With cookies, which a proxy may want. The shell is the same with them as without. */
async function download(path: string): Promise<Response> {
  const response = await fetch(path, { redirect: 'error', headers: { 'accept-language': LANGUAGE } });
  if (!response.ok) throw new Error(`${path} answered ${response.status}.`);
  return response;
}

/** One name for a file, whether or not the brackets in it were escaped. */
function keyOf(path: string): string {
  return path.replaceAll('%5B', '[').replaceAll('%5D', ']');
}

/** All or nothing: if this fails, the worker that was installed before stays in charge. */
export async function keepBuild(): Promise<void> {
  const shell = await download(SHELL_PATH);
  if (!(await shell.clone().text()).includes(BUILD.id)) throw new Error('The server has another build by now.');
  const cache = await caches.open(CACHE);
  const left = [
    ...ICONS,
    ...BUILD.files.filter((path) => !path.includes('/messages/') || path.includes(`/${LANGUAGE}/`)),
  ];
  const keepSome = async (): Promise<void> => {
    for (let path; (path = left.pop());) {
      const unchanged = ICONS.includes(path) ? undefined : await caches.match(path, { ignoreVary: true });
      await cache.put(path, unchanged ?? (await download(encodeURI(path))));
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, keepSome));
  await cache.put(SHELL_PATH, shell);
}

/** The build before this one stays, for tabs that were opened with it. */
export async function dropOldBuilds(): Promise<void> {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
}

export function isKeptFile(pathname: string): boolean {
  return pathname.startsWith('/_next/static/') || ICONS.includes(pathname);
}

/** Undefined too if the browser's storage fails, so that the network is asked. */
export async function keptFile(pathname: string): Promise<Response | undefined> {
  const [key, options] = [keyOf(pathname), { ignoreVary: true }];
  try {
    return (await caches.match(key, { ...options, cacheName: CACHE })) ?? (await caches.match(key, options));
  } catch {
    return undefined;
  }
}
